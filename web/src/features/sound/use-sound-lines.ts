import { whyNoneIsReady } from '@shared/alert/console-route';
import { getCapSettings } from '@shared/api/cap';
import type { PairedConsole } from '@shared/api/consoles';
import type { ReadinessLine } from '@shared/api/readiness';
import { unopenedReason } from '@web/same-worklet/device';
import { useApi } from '@web/state/api';
import { useConsolesInUse } from '@web/state/consoles';
import { useSession } from '@web/state/session';
import { useSoundHeld } from '@web/state/sound/autoplay';
import { useDevices } from '@web/state/sound/devices';
import { useEncoderUnopened } from '@web/state/sound/encoder-trial';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { ENCODER_IS_DEFAULT, isEncoderDefault } from '@web/state/sound/routes';
import { useSoundSettings } from '@web/state/sound/settings';
import { SOUND_SETTINGS_PATH } from './sound-settings-link';
import { useSendsItself } from './use-sends-itself';

type Found = Omit<ReadinessLine, 'id' | 'title'>;

const link = { to: SOUND_SETTINGS_PATH, label: 'Sound settings' };

function useEncoder(used: boolean): Found {
  const practice = useSession().mode === 'practice';
  const route = useRoute('encoder');
  const settings = useSoundSettings();
  const isDefault = isEncoderDefault(settings, useDevices());
  const unopened = useEncoderUnopened(used && !practice);
  if (!settings.encoder)
    return {
      level: 'failed',
      found: 'None is chosen in this browser.',
      advice: 'Choose the output that is wired to it.',
      link,
    };
  if (!route.ok) return { level: 'failed', found: 'There is no output to play to.', advice: route.reason, link };
  const { device } = route.value;
  if (unopened) return { level: 'failed', found: 'An alert would go nowhere.', advice: unopenedReason(device), link };
  if (isDefault) return { level: 'warning', found: 'Practice and previews are refused.', advice: ENCODER_IS_DEFAULT };
  const found = `${device.name} is connected.`;
  return practice
    ? { level: 'info', found, advice: 'Change to Live to find whether it opens. Practice leaves it alone.' }
    : { level: 'good', found };
}

function throughConsole(consoles: PairedConsole[]): Found {
  return whyNoneIsReady(consoles) === undefined
    ? { level: 'good', found: 'This browser has none, and sends through a console.' }
    : { level: 'failed', found: 'This browser has none, and no console is ready to play for it.' };
}

function useReturn(): Found {
  const { returnInput } = useSoundSettings();
  const status = useReturnInput((input) => input.status);
  if (!returnInput) {
    const found = 'There is none, so nothing proves that an alert leaves this computer.';
    return { level: 'warning', found, advice: 'Wire the encoder’s output, or a radio, to an input.', link };
  }
  const { name } = returnInput;
  if (status === 'lost') return { level: 'warning', found: `${name} cannot be opened.`, advice: 'Plug it in.', link };
  return status === 'listening'
    ? { level: 'good', found: `Listening to ${name}.` }
    : { level: 'info', found: `${name} is being opened.` };
}

function useChime(): Found {
  const route = useRoute('cue');
  const held = useSoundHeld();
  const hidden = useDevices(({ access }) => access === 'hidden');
  if (!route.ok) return { level: 'warning', found: 'A request would come in silence.', advice: route.reason, link };
  if (held) {
    const advice = `Click anywhere.${hidden ? ' Allow the microphone, and no click is needed.' : ''}`;
    return { level: 'warning', found: 'The browser keeps this page silent.', advice, link };
  }
  const found = `It plays on ${route.value.device.name}.`;
  return hidden
    ? {
        level: 'info',
        found,
        advice: 'After a reload it is silent until a click, unless you allow the microphone.',
        link,
      }
    : { level: 'good', found };
}

/** What only this workstation can tell. It is about a real alert, whichever mode is chosen. */
export function useSoundLines(): ReadinessLine[] {
  const settings = useApi(getCapSettings, {}, { enabled: useSession().grants.length > 0 });
  const usesEncoder = useSendsItself() && settings.data?.feedOnly !== true;
  const chain = [
    { id: 'encoder', title: 'Encoder', ...useEncoder(usesEncoder) },
    { id: 'return', title: 'Return input', ...useReturn() },
  ];
  const consoles = useConsolesInUse();
  const way = consoles.length > 0 ? [{ id: 'encoder', title: 'Encoder', ...throughConsole(consoles) }] : chain;
  return [...(usesEncoder ? way : []), { id: 'chime', title: 'Chime', ...useChime() }];
}
