import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import { listTakers, makeRequest, particularsSchema } from '@shared/api/requests';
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

const PRESENCE_POLL_MS = 5000;

/** A desk's number seldom changes, and is one thing less to type in a hurry. Practice leaves it alone. */
const callBack = stored('call-back', z.object({ phone: z.string().default('') }));

function Fields({ takers }: { takers: (Taker & { attended: boolean })[] }): ReactNode {
  const { draft, finish } = useDraft();
  const navigate = useNavigate();
  const [chosen, choose] = useState(0);
  const form = useForm({
    resolver: zodResolver(particularsSchema),
    defaultValues: { ...callBack.read(), reason: '', codeword: '' },
  });
  const action = useAction(makeRequest, async ({ id, from }) => {
    if (draft.mode === 'live') callBack.update({ phone: from.phone });
    await navigate(`/requests/${id}`);
    finish();
  });
  const to = takers[chosen];
  if (!to) return null;

  return (
    <Form
      form={form}
      action={action}
      submit={`Send ${draft.mode === 'practice' ? 'practice ' : ''}request to ${to.name}`}
      onSubmit={(particulars) => action.mutate({ body: { ...particulars, draft, to } })}
    >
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
          You will get a sheet to read from. Then phone{to.phone ? ` ${to.phone}` : ' them'}.
        </Notice>
      )}
    </Form>
  );
}

/** Stands where the confirmation would, for a draft that another agency must send. */
export function RequestForm(): ReactNode {
  const { draft } = useDraft();
  const query = useApi(listTakers, { body: { draft } }, { refetchInterval: PRESENCE_POLL_MS });
  return (
    <Panel
      title={draft.mode === 'live' ? 'LIVE: ask for a real alert' : 'PRACTICE: this goes to your own practice inbox'}
    >
      <Loaded query={query}>{(takers) => <Fields takers={takers} />}</Loaded>
    </Panel>
  );
}
