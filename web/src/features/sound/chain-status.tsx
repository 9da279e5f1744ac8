import type { ReactNode } from 'react';
import { LIVE_ROLES } from '@shared/accounts/roles';
import { isReady } from '@shared/alert/console-route';
import { StatusLink } from '@web/components/status-link';
import { useConsolesInUse } from '@web/state/consoles';
import { useHolds, useSession } from '@web/state/session';
import { useSoundHeld } from '@web/state/sound/autoplay';
import { useDevices } from '@web/state/sound/devices';
import { useEncoderUnopened } from '@web/state/sound/encoder-trial';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { isEncoderDefault } from '@web/state/sound/routes';
import { useSoundSettings } from '@web/state/sound/settings';
import styles from './chain-status.module.css';
import { useFeedOnly } from './use-feed-only';
import { useSendsItself } from './use-sends-itself';

function Monitor(): ReactNode {
  const route = useRoute('monitor');
  if (!route.ok) return <StatusLink tone="warning">Monitor not ready</StatusLink>;
  return <StatusLink tone="good">{`Monitor: ${route.value.device.name}`}</StatusLink>;
}

function Encoder(): ReactNode {
  const route = useRoute('encoder');
  const settings = useSoundSettings();
  const isDefault = isEncoderDefault(settings, useDevices());
  const needed = useSendsItself();
  const unopened = useEncoderUnopened(needed);
  const consoles = useConsolesInUse();
  const ready = consoles.find(isReady);
  if (!needed) return <StatusLink tone="info">No encoder needed</StatusLink>;
  if (ready) return <StatusLink tone="good">{`Console: ${ready.name}`}</StatusLink>;
  if (consoles.length > 0) return <StatusLink tone="warning">Console not ready</StatusLink>;
  if (!route.ok)
    return <StatusLink tone="warning">{`Encoder not ${settings.encoder ? 'ready' : 'chosen'}`}</StatusLink>;
  if (unopened) return <StatusLink tone="warning">Encoder does not open</StatusLink>;
  if (isDefault) return <StatusLink tone="warning">Encoder is the default output</StatusLink>;
  return (
    <>
      <StatusLink tone="good">{`Encoder: ${route.value.device.name}`}</StatusLink>
      {!settings.returnInput && <StatusLink tone="info">Unproved: no return input</StatusLink>}
    </>
  );
}

function Return(): ReactNode {
  const { returnInput } = useSoundSettings();
  const status = useReturnInput((input) => input.status);
  if (status === 'lost') return <StatusLink tone="warning">Return input lost</StatusLink>;
  return returnInput && status === 'listening' && <StatusLink tone="good">{`Return: ${returnInput.name}`}</StatusLink>;
}

/** Shown to those whom a real request or an approval must reach. */
function Chime(): ReactNode {
  const route = useRoute('cue');
  const held = useSoundHeld();
  if (!useHolds(LIVE_ROLES)) return null;
  if (!route.ok) return <StatusLink tone="warning">Chime is silent</StatusLink>;
  return held && <StatusLink tone="warning">Chime is silent: click anywhere</StatusLink>;
}

/** The output that this mode plays to, the return input outside Practice, and a chime that could not be heard. */
export function ChainStatus(): ReactNode {
  const practice = useSession().mode === 'practice';
  const checking = useDevices(({ access }) => access === 'checking');
  const feedOnly = useFeedOnly();
  const output = practice ? <Monitor /> : <Encoder />;
  return (
    <div role="status" aria-label="Sound chain" className={styles.chain}>
      {!checking && <Chime />}
      {feedOnly ? <StatusLink tone="info">By CAP feed alone</StatusLink> : !checking && output}
      {!practice && <Return />}
    </div>
  );
}
