import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { getPlan } from '@shared/api/plans';
import { dutyPhoneSchema, getRequestSettings, loadCodewords, setDutyPhone } from '@shared/api/requests';
import { callersOf } from '@shared/requests/answer';
import { MAX_CODEWORD_FILE_BYTES } from '@shared/requests/codeword-list';
import { succeed } from '@shared/result';
import { counted } from '@shared/text/words';
import { TextField } from '@web/components/field';
import { FileButton } from '@web/components/file-button';
import { readFile } from '@web/components/files';
import { bind, Form } from '@web/components/form';
import { Columns, Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { call, refresh, useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

async function load(file: File): Promise<void> {
  const bytes = await readFile(file, MAX_CODEWORD_FILE_BYTES, succeed);
  if (!bytes.ok) throw new Error(bytes.reason);
  await call(loadCodewords, { body: new Uint8Array(bytes.value) });
  await refresh('settings');
}

function Codewords({ list }: { list: { count: number; loadedAt: string; loadedBy: string } | undefined }): ReactNode {
  const { agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const loading = useMutation({ mutationFn: load });
  if (plan && !plan.requests?.codeword) return <Panel title="Codewords" lead="Your plan asks for no codeword." />;
  if (plan && callersOf(plan, agency).length === 0) {
    return <Panel title="Codewords" lead="Your agency takes no requests. The agency that you ask loads the list." />;
  }
  return (
    <Panel
      title="Codewords"
      lead="Requests to your agency are checked against this list. Load a text file with one codeword on each line. They are never shown again."
    >
      {list ? (
        <Notice tone="good" title={`${counted(list.count, 'codeword')} in use.`}>
          Loaded by {list.loadedBy}, <Time at={list.loadedAt} />.
        </Notice>
      ) : (
        <Notice tone="warning" title="No list is loaded.">
          Requests still reach you, marked as not checked.
        </Notice>
      )}
      <FailureNotice error={loading.error} />
      <Row>
        <FileButton accept=".txt,.csv" busy={loading.isPending} onFile={(file) => loading.mutate(file)}>
          {loading.isPending ? 'Loading…' : list ? 'Replace the list' : 'Load a list'}
        </FileButton>
      </Row>
    </Panel>
  );
}

function DutyPhone({ phone }: { phone: string }): ReactNode {
  const form = useForm({ resolver: zodResolver(dutyPhoneSchema), values: { phone } });
  const action = useAction(setDutyPhone);
  return (
    <Panel title="Duty phone" lead="An agency whose request you have not opened is told to call this number.">
      <Form form={form} action={action} submit="Save" onSubmit={(body) => action.mutate({ body })}>
        <TextField
          label="Number"
          type="tel"
          hint={action.isSuccess && !form.formState.isDirty && 'Saved.'}
          {...bind(form, 'phone')}
        />
      </Form>
    </Panel>
  );
}

export function RequestSettings(): ReactNode {
  return (
    <Loaded query={useApi(getRequestSettings, {})}>
      {({ codewords, dutyPhone }) => (
        <Columns>
          <DutyPhone phone={dutyPhone} />
          <Codewords list={codewords} />
        </Columns>
      )}
    </Loaded>
  );
}
