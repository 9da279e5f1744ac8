import { downloadCertificate, getSigningKey, importCapFile, importSigningKey } from '@shared/api/cap';
import { orRefuse } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { agencyKey, replaceAgencyKey } from './agency-key';
import { createImporter } from './importer';
import { describeCertificate, readSigningKey } from './signing-key';

export function capRoutes({ app, context, route }: Api): void {
  route(getSigningKey, async ({ caller }) =>
    describeCertificate((await agencyKey(context, caller.agency)).certificate),
  );

  route(importSigningKey, async ({ caller, body }) => {
    const key = orRefuse(readSigningKey(body.pem, body.passphrase, context.now()));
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
  route(importCapFile, async ({ body }) => orRefuse(await importer.read({ bytes: body, now: context.now() })));
}
