import { zodResolver } from '@hookform/resolvers/zod';
import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import type { ReleaseOrder } from '@shared/api/alerts';
import { listTakers, makeRequest, particularsSchema, type Particulars } from '@shared/api/requests';
import type { Taker } from '@shared/requests/request';
import { SelectField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { stored } from '@web/state/stored';
import { ParticularFields } from './particular-fields';
import { useNumber } from './use-number';

const PRESENCE_POLL_MS = 5000;

/** A desk's number seldom changes, and is one thing less to type in a hurry. Practice leaves it alone. */
const callBack = stored('call-back', z.object({ phone: z.string().default('') }));

type Takers = (Taker & { attended: boolean })[];

/** The request's part in a confirmation that also sends to other channels. */
export interface Asking {
  taker: Taker;
  /** Fails, with the fault shown at its field, while the request is not filled in. */
  collect: () => Promise<NonNullable<ReleaseOrder['request']>>;
}

function useParticulars(takers: Takers): {
  form: UseFormReturn<z.input<typeof particularsSchema>, unknown, Particulars>;
  to: Takers[number] | undefined;
  fields: ReactNode;
} {
  const [chosen, choose] = useState(0);
  const form = useForm({
    resolver: zodResolver(particularsSchema),
    defaultValues: { ...callBack.read(), reason: '', codeword: '' },
  });
  const to = takers[chosen];
  const number = useNumber(useDraft().draft, to);
  const fields = to && (
    <>
      {takers.length > 1 && (
        <SelectField label="Ask" value={chosen} onChange={({ target }) => choose(Number(target.value))}>
          {takers.map(({ authority, agencyId, name }, index) => (
            <option key={`${authority} ${agencyId}`} value={index}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      <ParticularFields field={(name) => bind(form, name)} />
      {!to.attended && (
        <Notice tone="warning">
          {to.agencyId === undefined ? `${to.name} does not use this studio.` : `Nobody from ${to.name} is signed in.`}{' '}
          You will get a sheet to read from. Then phone {number ?? 'them'}.
        </Notice>
      )}
    </>
  );
  return { form, to, fields };
}

function Alone({ takers }: { takers: Takers }): ReactNode {
  const { draft, finish } = useDraft();
  const navigate = useNavigate();
  const { form, to, fields } = useParticulars(takers);
  const action = useAction(makeRequest, async ({ id, from }) => {
    if (draft.mode === 'live') callBack.update({ phone: from.phone });
    await navigate(`/requests/${id}`);
    finish();
  });
  if (!to) return null;

  return (
    <Form
      form={form}
      action={action}
      submit={
        to.agencyId === undefined
          ? `Make the sheet for phoning ${to.name}`
          : `Send ${draft.mode === 'practice' ? 'practice ' : ''}request to ${to.name}`
      }
      onSubmit={(particulars) => action.mutate({ body: { ...particulars, draft, to } })}
    >
      {fields}
    </Form>
  );
}

function Together({ takers, children }: { takers: Takers; children: (asking: Asking) => ReactNode }): ReactNode {
  const { draft } = useDraft();
  const { form, to, fields } = useParticulars(takers);
  if (!to) return null;

  async function collect(): ReturnType<Asking['collect']> {
    if (!(await form.trigger(undefined, { shouldFocus: true })))
      throw new Error('Nothing was sent. Fill in the request for stations.');
    const particulars = particularsSchema.parse(form.getValues());
    if (draft.mode === 'live') callBack.update({ phone: particulars.phone });
    return { ...particulars, to };
  }

  return (
    <>
      <Panel title={`Ask ${to.name} for stations`}>{fields}</Panel>
      {children({ taker: to, collect })}
    </>
  );
}

function useTakers(): UseQueryResult<Takers> {
  return useApi(listTakers, { body: { draft: useDraft().draft } }, { refetchInterval: PRESENCE_POLL_MS });
}

/** Stands where the confirmation would, for a draft that another agency must send. */
export function RequestForm(): ReactNode {
  const { draft } = useDraft();
  return (
    <Panel
      title={draft.mode === 'live' ? 'LIVE: ask for a real alert' : 'PRACTICE: this goes to your own practice inbox'}
    >
      <Loaded query={useTakers()}>{(takers) => <Alone takers={takers} />}</Loaded>
    </Panel>
  );
}

/** For a draft whose other channels the agency sends itself. `children` is the one confirmation for them all. */
export function RequestWith({ children }: { children: (asking: Asking) => ReactNode }): ReactNode {
  return <Loaded query={useTakers()}>{(takers) => <Together takers={takers}>{children}</Together>}</Loaded>;
}
