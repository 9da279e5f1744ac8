import type { Alert } from '@shared/alert/alert';
import { coversArea } from '@shared/alert/standing';
import { takesPlace } from '@shared/cap/feed';
import { FEED_PATH } from '@shared/cap/profile';
import { writeCap, type CapMessage } from '@shared/cap/write-cap';
import { findState } from '@shared/geography/states';
import { readAlerts } from '@server/alerts/store';
import type { Store } from '@server/database/store';

/** Every location of an alert is in its plan's one state. */
export function stateFipsOf({ draft }: Alert): string {
  return draft.locations[0]?.slice(1, 3) ?? '';
}

/** A released alert as unsigned CAP. It links its voice where there is a feed to serve it. */
export async function capMessages(store: Store, alert: Alert, feedAddress: string | undefined): Promise<CapMessage[]> {
  const geography = findState(stateFipsOf(alert));
  if (!geography) throw new Error(`Alert ${alert.id} is for no known state.`);
  const { follows } = alert.draft;
  const earlier = await readAlerts(store, follows ? [follows.alertId] : []);
  return writeCap(alert, {
    geography,
    audioUri: alert.voice && feedAddress && `${feedAddress}${FEED_PATH}/audio/${alert.id}.mp3`,
    replaces: earlier.find(
      ({ draft }) => follows && takesPlace({ ...follows, wholeArea: coversArea(alert.draft, draft) }),
    ),
  });
}
