import { channelsOf } from '@shared/alert/channel';
import { downloadCap, getCapSettings, setFeed, setFeedOnly } from '@shared/api/cap';
import { readRelatedAlerts } from '@server/alerts/history';
import { agencyKey } from '@server/cap/agency-key';
import { capMessages } from '@server/cap/messages';
import { signCap } from '@server/cap/signature';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { changeFeed, changeFeedOnly, readFeedSetting, sendsByFeedAlone } from './settings';
import { stationRoutes } from './station-routes';

export function feedRoutes(api: Api): void {
  const { context, route } = api;
  stationRoutes(api);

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

  // The agency's key never signs practice: a unit can be set to air an Exercise as though it were Actual.
  route(downloadCap, async ({ caller, params }) => {
    const related = await readRelatedAlerts(context, [params.id]);
    const alert = related.find(
      ({ id, agency, draft }) => id === params.id && agency.id === caller.agency.id && draft.mode === 'live',
    );
    const feed = await readFeedSetting(context);
    const address = feed?.on ? feed.address : undefined;
    const message = alert && capMessages(alert, related, address, channelsOf(alert.draft))[params.part - 1];
    if (!message) throw new Refusal(404, 'Your agency has no such live alert.');
    return {
      type: 'application/xml',
      name: `${message.identifier}.xml`,
      content: signCap(message.xml, await agencyKey(context, alert.agency)),
    };
  });
}
