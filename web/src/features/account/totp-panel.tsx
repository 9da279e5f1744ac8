import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { encode } from 'uqr';
import type { OutputOf } from '@shared/api/request-for';
import { beginTotp, confirmTotp } from '@shared/api/session';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Facts, Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { useSession } from '@web/state/session';

function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      role="img"
      aria-label="QR code of the key"
      viewBox={`0 0 ${size} ${size}`}
      width={180}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} />
    </svg>
  );
}

function Confirm({ uri, recoveryCodes }: OutputOf<typeof beginTotp>): ReactNode {
  const form = useForm({ resolver: zodResolver(confirmTotp.body) });
  const confirm = useAction(confirmTotp);
  return (
    <Form form={form} action={confirm} submit="Turn on" onSubmit={(body) => confirm.mutate({ body })}>
      <p>Scan this with an authenticator app, or type the key into it.</p>
      <QrCode text={uri} />
      <Facts
        facts={{
          Key: <code>{new URL(uri).searchParams.get('secret')}</code>,
          'Recovery codes': (
            <Row>
              {recoveryCodes.map((code) => (
                <code key={code}>{code}</code>
              ))}
            </Row>
          ),
        }}
      />
      <Notice tone="warning">
        Write the recovery codes down now, capitals and all. Each works once, and they are not shown again.
      </Notice>
      <TextField
        label="Code from the app"
        inputMode="numeric"
        autoComplete="one-time-code"
        autoFocus
        {...bind(form, 'code')}
      />
    </Form>
  );
}

export function TotpPanel(): ReactNode {
  const { person } = useSession();
  const form = useForm({ resolver: zodResolver(beginTotp.body) });
  const begin = useAction(beginTotp);
  return (
    <Panel title="Authenticator" lead="A six-digit code from your phone, asked for at each sign-in.">
      {person.hasTotp ? (
        <Notice tone="good">
          Your authenticator is on. If you lose it, use a recovery code or ask an administrator.
        </Notice>
      ) : begin.data ? (
        <Confirm {...begin.data} />
      ) : (
        <Form form={form} action={begin} submit="Set up an authenticator" onSubmit={(body) => begin.mutate({ body })}>
          <TextField
            label="Your password"
            type="password"
            autoComplete="current-password"
            {...bind(form, 'currentPassword')}
          />
        </Form>
      )}
    </Panel>
  );
}
