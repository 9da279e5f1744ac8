import type { Alert } from '@shared/alert/alert';
import { ApiError } from '@web/state/api';

const MAY_BE_OUT =
  'The server did not answer, so this alert may be on the feed already. Transmit again from this page: it is not sent twice.';

/** For an agency that sends by the CAP feed alone, where the release is the whole act. */
export async function publish(release: () => Promise<Alert>): Promise<Alert> {
  const alert = await release().catch((error: unknown) => {
    throw error instanceof ApiError && error.status === 0 ? new Error(MAY_BE_OUT) : error;
  });
  // The agency's setting can change between this page's last look and the release.
  if (alert.delivery !== 'feed') {
    throw new Error('Nothing was played: your agency now sends through the encoder. Reload this page, and send again.');
  }
  return alert;
}
