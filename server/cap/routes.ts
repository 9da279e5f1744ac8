import { downloadCertificate, getSigningKey, importCapFile, importSigningKey } from '@shared/api/cap';
import type { Result } from '@shared/result';
import { orRefuse } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { JobThread } from '@server/threads/job-thread';
import { agencyKey, replaceAgencyKey } from './agency-key';
import { createImporter } from './importer';
import type { KeyJob } from './key-worker';
import { describeCertificate, type SigningKey } from './signing-key';

const KEY_TIMEOUT_MS = 20_000;

export function capRoutes({ app, context, route }: Api): void {
  route(getSigningKey, async ({ caller }) =>
    describeCertificate((await agencyKey(context, caller.agency)).certificate),
  );

  const keyReader = new JobThread<KeyJob, Result<SigningKey>>({
    worker: 'cap/key-worker',
    timeoutMs: KEY_TIMEOUT_MS,
    kept: false,
  });
  app.addHook('onClose', () => keyReader.close());
  route(importSigningKey, async ({ caller, body }) => {
    const key = orRefuse(await keyReader.run([body.pem, body.passphrase, context.now()]));
    await record(context, caller, (tx) => replaceAgencyKey(tx, caller.agency.id, key));
    return describeCertificate(key.certificate);
  });

  route(downloadCertificate, async ({ caller: { agency } }) => ({
    type: 'application/x-pem-file',
    name: `${agency.name}.pem`,
    content: (await agencyKey(context, agency)).certificate,
  }));

  const importer = createImporter();
  app.addHook('onClose', importer.close);
  route(importCapFile, async ({ caller, body }) => {
    const whose = { agencyId: caller.agency.id, personId: caller.person.id, awaited: caller.mode === 'live' };
    return orRefuse(await importer.read({ bytes: body, now: context.now() }, whose));
  });
}
