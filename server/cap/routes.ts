import {
  downloadCap,
  downloadCertificate,
  getCapSettings,
  getSigningKey,
  importCapFile,
  importSigningKey,
  setFeed,
  setFeedOnly,
} from '@shared/api/cap';
import { readAlerts } from '@server/alerts/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { feedRoutes } from './feed-routes';
import { createImporter } from './importer';
import { capMessages } from './messages';
import { agencyKey, changeFeed, changeFeedOnly, readFeedSetting, replaceAgencyKey, sendsByFeedAlone } from './settings';
import { signCap } from './signature';
import { describeCertificate, readSigningKey } from './signing-key';

export function capRoutes(api: Api): void {
  const { app, context, route } = api;
  feedRoutes(api);

  route(getCapSettings, async ({ caller }) => ({
    feed: await readFeedSetting(context),
    feedOnly: await sendsByFeedAlone(context, caller.agency.id),
  }));

  route(setFeed, async ({ caller, body }) => {
    await record(context, caller, (tx) => changeFeed(tx, body));
    return {};
  });

  route(setFeedOnly, async ({ caller, body }) => {
    await record(context, caller, (tx) => changeFeedOnly(tx, caller.agency.id, body.feedOnly));
    return {};
  });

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

  // The agency's key never signs practice: a unit can be set to air an Exercise as though it were Actual.
  route(downloadCap, async ({ caller, params }) => {
    const alert = (await readAlerts(context, [params.id])).find(
      ({ agency, draft }) => agency.id === caller.agency.id && draft.mode === 'live',
    );
    const feed = await readFeedSetting(context);
    const message = alert && (await capMessages(context, alert, feed?.on ? feed.address : undefined))[params.part - 1];
    if (!message) throw new Refusal(404, 'Your agency has no such live alert.');
    return {
      type: 'application/xml',
      name: `${message.identifier}.xml`,
      content: signCap(message.xml, await agencyKey(context, alert.agency)),
    };
  });

  const importer = createImporter();
  app.addHook('onClose', importer.close);
  route(importCapFile, async ({ body }) => orRefuse(await importer.read({ bytes: body, now: context.now() })));
}
