import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { downloadCertificate, getSigningKey, importSigningKey, MAX_KEY_FILE_BYTES } from '@shared/api/cap';
import { requestFor } from '@shared/api/request-for';
import { decodeText } from '@shared/text/decode-text';
import { expiresSoon } from '@shared/ipaws/account';
import { Button, ButtonLink } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { TextField } from '@web/components/field';
import { readFile } from '@web/components/files';
import { bind, Form } from '@web/components/form';
import { Facts, Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { useAction, useApi } from '@web/state/api';
import { useNow } from '@web/state/now';
import { useHolds } from '@web/state/session';

interface Chosen {
  files: FileList;
  passphrase: string;
}

function ImportKey({ onClose }: { onClose: () => void }): ReactNode {
  const form = useForm<Chosen>({ defaultValues: { passphrase: '' } });
  const action = useAction(importSigningKey, onClose);

  async function submit({ files, passphrase }: Chosen): Promise<void> {
    const texts: string[] = [];
    for (const file of files) {
      const text = await readFile(file, MAX_KEY_FILE_BYTES, (bytes) => decodeText(bytes, MAX_KEY_FILE_BYTES));
      if (!text.ok) {
        form.setError('files', {
          message: `${file.name}: ${text.reason} A .p12 or .pfx must first be converted to PEM.`,
        });
        return;
      }
      texts.push(text.value);
    }
    action.mutate({ body: { pem: texts.join('\n'), passphrase } });
  }

  return (
    <Dialog title="Import a signing key" onClose={onClose}>
      <Notice tone="warning">
        The present key is discarded. Stations that check signatures need the new certificate before your next alert.
      </Notice>
      <Form
        form={form}
        action={action}
        submit="Replace the key"
        onSubmit={(chosen) => void submit(chosen)}
        onCancel={onClose}
      >
        <TextField
          type="file"
          multiple
          label="RSA key and its certificate"
          hint="PEM, in one file or two."
          {...bind(form, 'files', { required: 'Choose the key and its certificate.' })}
        />
        <TextField
          type="password"
          autoComplete="off"
          label="Passphrase, if the key has one"
          {...bind(form, 'passphrase')}
        />
      </Form>
    </Dialog>
  );
}

export function SigningKeyPanel(): ReactNode {
  const [importing, setImporting] = useState(false);
  const mayChange = useHolds(['administrator']);
  const now = useNow(60_000);
  return (
    <Panel
      title="Signing key"
      lead="Your agency’s CAP alerts are signed with this key. Give stations the certificate, and read them its fingerprint."
    >
      <Loaded query={useApi(getSigningKey, {})}>
        {({ subject, fingerprint, expiresAt }) => (
          <>
            <Facts
              facts={{
                Name: subject,
                'SHA-256 fingerprint': <code>{fingerprint}</code>,
                'Valid until': <Time at={expiresAt} />,
              }}
            />
            {expiresSoon(expiresAt, now) && (
              <Notice tone="warning">
                Stations may refuse alerts after that date. Import a new key and certificate.
              </Notice>
            )}
          </>
        )}
      </Loaded>
      <Row>
        <ButtonLink reloadDocument to={requestFor(downloadCertificate, {}).url}>
          <Download /> Download the certificate
        </ButtonLink>
        {mayChange && <Button onClick={() => setImporting(true)}>Import a key</Button>}
      </Row>
      {importing && <ImportKey onClose={() => setImporting(false)} />}
    </Panel>
  );
}
