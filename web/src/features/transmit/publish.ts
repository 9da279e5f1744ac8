import type { Alert } from '@shared/alert/alert';
import { ApiError, refresh } from '@web/state/api';
import type { Way } from './air';

/** No answer, or a proxy's word that it had none. */
const UNANSWERED = [0, 502, 504];

/** Where the release is this page's whole act: the alert goes by a console or the CAP feed alone, or is not for stations. */
export async function publish(release: () => Promise<Alert>, { toStations, byConsole }: Way): Promise<Alert> {
  const alert = await release().catch((error: unknown) => {
    if (error instanceof ApiError && !UNANSWERED.includes(error.status)) throw error;
    throw new Error(
      `No answer came, so this alert may be ${toStations && !byConsole ? 'on the feed' : 'out'} already. Look under In force before you go on.`,
    );
  });
  // Abort must not wait on live updates, which can die unnoticed when a phone changes network.
  if (alert.byConsole) void refresh('alerts');
  // The agency's setting can change between this page's last look and the release.
  if (toStations && alert.delivery !== 'feed' && !alert.byConsole) {
    throw new Error('Nothing was played: your agency now sends through the encoder. Reload this page, and send again.');
  }
  return alert;
}
