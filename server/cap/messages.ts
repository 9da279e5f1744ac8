import type { Alert } from '@shared/alert/alert';
import type { Channel } from '@shared/alert/channel';
import { FEED_PATH } from '@shared/cap/profile';
import { replacedBy } from '@shared/cap/references';
import { capIds, writeCap, type CapMessage } from '@shared/cap/write-cap';
import { geographyOf } from '@server/alerts/history';

/**
 * A released alert as unsigned CAP. `emergency` is the history that it is part of. It links its voice where there is a
 * feed to serve it, and blocks every channel but those given.
 */
export function capMessages(
  alert: Alert,
  emergency: readonly Alert[],
  feedAddress: string | undefined,
  channels: readonly Channel[] = ['eas'],
): CapMessage[] {
  const geography = geographyOf(alert);
  // A repeat adds to its alert, and a correction is a Cancel and a new alert, since a Cancel airs nothing.
  const kind = alert.draft.follows?.kind;
  const replaced = kind === 'update' || kind === 'all-clear' ? replacedBy(alert, emergency, geography, channels) : [];
  return writeCap(alert, {
    geography,
    channels,
    audioUri: alert.voice && feedAddress && `${feedAddress}${FEED_PATH}/audio/${alert.id}.mp3`,
    references: replaced.flatMap((earlier) => capIds(earlier, channels)),
  });
}
