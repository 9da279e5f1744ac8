import type { ReactNode } from 'react';
import { whyNoneIsReady } from '@shared/alert/console-route';
import { Notice } from '@web/components/notice';
import { useConsolesInUse } from '@web/state/consoles';
import { useSession } from '@web/state/session';
import { useDevices } from '@web/state/sound/devices';
import { useRoute } from '@web/state/sound/line';
import { SoundSettingsLink } from './sound-settings-link';
import { useFeedOnly } from './use-feed-only';
import { useSendsItself } from './use-sends-itself';

/** Says what would stop this mode's alert, before anyone has written one. */
export function SoundNotices(): ReactNode {
  const practice = useSession().mode === 'practice';
  const route = useRoute(practice ? 'monitor' : 'encoder');
  const access = useDevices((devices) => devices.access);
  const feedOnly = useFeedOnly();
  const needed = useSendsItself() || practice;
  const consoles = useConsolesInUse();
  const byConsole = !practice && consoles.length > 0;
  const reason = byConsole ? whyNoneIsReady(consoles) : !route.ok && route.reason;
  if (!reason || feedOnly || !needed || access === 'checking') return null;
  return (
    <Notice
      tone="warning"
      title={practice ? 'Practice cannot play yet.' : 'Not ready for a live alert.'}
      actions={!byConsole && (access === 'named' || access === 'hidden') && <SoundSettingsLink />}
    >
      {reason}
    </Notice>
  );
}
