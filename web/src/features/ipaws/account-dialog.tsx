import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { MAX_KEY_FILE_BYTES } from '@shared/api/cap';
import { MAX_KEY_FILES, setAccount } from '@shared/api/ipaws-account';
import { accountFieldsSchema, type AccountSummary, type AccountUse } from '@shared/ipaws/account';
import { succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';
import { Dialog } from '@web/components/dialog';
import { Choice, TextField } from '@web/components/field';
import { readFile } from '@web/components/files';
import { bind, Form } from '@web/components/form';
import { FieldRow } from '@web/components/layout';
import { useAction } from '@web/state/api';

interface Entered {
  address: string;
  cog: string;
  name: string;
  files: FileList;
  password: string;
  keyPassword: string;
  authority: FileList;
  publicAuthorities: boolean;
}

interface Props {
  use: AccountUse;
  account: AccountSummary | undefined;
  onSaved: () => void;
  onClose: () => void;
}

const asBase64 = (bytes: Uint8Array): Result<string> =>
  succeed(btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')));
const asText = (bytes: Uint8Array): Result<string> => decodeText(bytes, MAX_KEY_FILE_BYTES);

export function AccountDialog({ use, account, onSaved, onClose }: Props): ReactNode {
  const form = useForm<Entered>({
    defaultValues: { address: account?.address, cog: account && String(account.cog), name: account?.name },
  });
  const action = useAction(setAccount, onSaved);

  /** Nothing where one cannot be read, which its field then says. */
  async function readChosen(field: 'files' | 'authority', read: typeof asText): Promise<string[] | undefined> {
    const contents: string[] = [];
    for (const file of form.getValues(field)) {
      const content = await readFile(file, MAX_KEY_FILE_BYTES, read);
      if (!content.ok) {
        form.setError(field, { message: `${file.name}: ${content.reason}` });
        return undefined;
      }
      contents.push(content.value);
    }
    return contents;
  }

  async function submit({ address, cog, name, password, keyPassword, publicAuthorities }: Entered): Promise<void> {
    const fields = accountFieldsSchema.safeParse({ address: address.trim(), cog: Number(cog), name });
    for (const { path, message } of fields.error?.issues ?? []) form.setError(path[0] as keyof Entered, { message });
    const [files, authorities] = [await readChosen('files', asBase64), await readChosen('authority', asText)];
    if (!fields.success || !files || !authorities) return;
    const key = files.length > 0 ? { files, password, keyPassword } : undefined;
    const authority = authorities[0] ?? (publicAuthorities ? null : undefined);
    action.mutate({ params: { use }, body: { ...fields.data, key, authority } });
  }

  const checkFiles = ({ length }: FileList): string | true => {
    if (length === 0 && !account) return 'Choose the key that FEMA issued for this COG.';
    return length <= MAX_KEY_FILES || `Choose ${MAX_KEY_FILES} files at most.`;
  };

  return (
    <Dialog title={`The ${use} IPAWS account`} onClose={onClose}>
      <Form
        form={form}
        action={action}
        submit="Save and test"
        onSubmit={(entered) => void submit(entered)}
        onCancel={onClose}
      >
        <TextField type="url" label="Address" hint="As FEMA gave it to your agency." {...bind(form, 'address')} />
        <FieldRow>
          <TextField label="COG number" inputMode="numeric" {...bind(form, 'cog')} />
          <TextField label="COG name" {...bind(form, 'name')} />
        </FieldRow>
        <TextField
          type="file"
          multiple
          label="Key"
          hint={`JKS, PKCS#12 (.p12, .pfx), or PEM with its certificate.${account ? ' Choose none to keep the present key.' : ''}`}
          {...bind(form, 'files', { validate: (_, { files }) => checkFiles(files) })}
        />
        <FieldRow>
          <TextField type="password" autoComplete="off" label="File’s password" {...bind(form, 'password')} />
          <TextField
            type="password"
            autoComplete="off"
            label="Key’s password, if different"
            {...bind(form, 'keyPassword')}
          />
        </FieldRow>
        <TextField
          type="file"
          label="Authority to trust (optional)"
          hint="A PEM certificate. Only for an address, or a proxy, that no public authority vouches for."
          {...bind(form, 'authority')}
        />
        {account?.authority !== undefined && (
          <Choice label={`Stop trusting ${account.authority}`} {...form.register('publicAuthorities')} />
        )}
      </Form>
    </Dialog>
  );
}
