import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSession } from '@web/state/session';
import { useDevices } from '@web/state/sound/devices';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import styles from './chain-status.module.css';
import { SOUND_SETTINGS_PATH } from './sound-settings-link';
import { useFeedOnly } from './use-feed-only';

function Status({ ready, children }: { ready: boolean; children: string }): ReactNode {
  return (
    <Link to={SOUND_SETTINGS_PATH} className={styles.link} data-ready={ready}>
      {ready ? <CircleCheck role="img" aria-label="Ready" /> : <TriangleAlert />}
      <span>{children}</span>
    </Link>
  );
}

/** The output that this mode plays to and, outside Practice, the return input. */
export function ChainStatus(): ReactNode {
  const practice = useSession().mode === 'practice';
  const route = useRoute(practice ? 'monitor' : 'encoder');
  const { encoder, returnInput } = useSoundSettings();
  const checking = useDevices(({ access }) => access === 'checking');
  const returnStatus = useReturnInput(({ status }) => status);
  const feedOnly = useFeedOnly();
  const role = practice ? 'Monitor' : 'Encoder';
  const fault = !practice && !encoder ? 'not chosen' : 'not ready';

  return (
    <div role="status" aria-label="Sound chain" className={styles.chain}>
      {feedOnly && 'By CAP feed alone'}
      {!feedOnly && !checking && (
        <Status ready={route.ok}>{route.ok ? `${role}: ${route.value.device.name}` : `${role} ${fault}`}</Status>
      )}
      {!practice && returnInput && returnStatus === 'listening' && (
        <Status ready>{`Return: ${returnInput.name}`}</Status>
      )}
      {!practice && returnStatus === 'lost' && <Status ready={false}>Return input lost</Status>}
    </div>
  );
}
