import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { pairConsole, pairingSchema, type PairedConsole } from '@shared/api/consoles';
import { signOut } from '@shared/api/session';
import { Button, ButtonLink } from '@web/components/button';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { call, useAction } from '@web/state/api';
import { STANDBY_PAGE } from '@web/state/consoles';
import { useRoute } from '@web/state/sound/line';

const soundLink = <ButtonLink to="/settings/sound">Sound settings</ButtonLink>;

function PairForm(): ReactNode {
  const form = useForm({ resolver: zodResolver(pairingSchema), defaultValues: { name: '' } });
  const action = useAction(pairConsole);
  const route = useRoute('encoder');
  if (!route.ok) {
    return (
      <Notice tone="info" title="Pair at the computer that is wired to the encoder." actions={soundLink}>
        {route.reason}
      </Notice>
    );
  }
  return (
    <Form form={form} action={action} submit="Pair this browser" onSubmit={(body) => action.mutate({ body })}>
      <TextField label="Console name" hint="Senders see it in Review. The room will do." {...bind(form, 'name')} />
    </Form>
  );
}

function StandBy({ paired }: { paired: PairedConsole }): ReactNode {
  const leave = useMutation({ mutationFn: () => call(signOut, {}), onSuccess: () => location.assign(STANDBY_PAGE) });
  return (
    <>
      <Notice
        tone="good"
        title={`This browser is the console “${paired.name}”.`}
        actions={!paired.provedAt && soundLink}
      >
        {!paired.provedAt && 'To prove it, choose a return input and check the line. '}
        Have the browser open <code>{new URL(STANDBY_PAGE, location.href).href}</code> when the computer starts.
      </Notice>
      <FailureNotice error={leave.error} />
      <Row>
        <Button variant="primary" busy={leave.isPending} onClick={() => leave.mutate()}>
          Sign out and stand by
        </Button>
      </Row>
    </>
  );
}

export function ThisBrowser({ paired }: { paired: PairedConsole | undefined }): ReactNode {
  return (
    <Panel
      title="This browser"
      lead="A console is the wired browser, left standing by with nobody signed in. It plays the live alerts that your people send from a phone, or from any browser with no encoder. It cannot write or release one, or read the log."
    >
      {paired ? <StandBy paired={paired} /> : <PairForm />}
    </Panel>
  );
}
