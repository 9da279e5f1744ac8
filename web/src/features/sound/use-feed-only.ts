import { getCapSettings } from '@shared/api/cap';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

/** True where the agency's live alerts go by the CAP feed alone, so that it has no use for an encoder. */
export function useFeedOnly(): boolean {
  const { mode, grants } = useSession();
  const settings = useApi(getCapSettings, {}, { enabled: grants.length > 0 });
  return mode !== 'practice' && settings.data?.feedOnly === true;
}
