import { CircleCheck, Hourglass, RadioTower, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNow } from '@web/state/now';
import { useReturnInput } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { useAir } from './air';
import { useLedger } from './ledger';
import { useLink } from './standby-link';
import styles from './standby.module.css';
import { useStandby } from './use-standby';
import { useWakeLock } from './use-wake-lock';

const ICONS = { ready: CircleCheck, 'on-air': RadioTower, waiting: Hourglass, fault: TriangleAlert };

interface Sign {
  look: keyof typeof ICONS;
  word: string;
  detail: string;
}

const LINK_SIGNS = {
  connecting: { look: 'waiting', word: 'CONNECTING', detail: 'Calling the studio’s server.' },
  elsewhere: {
    look: 'waiting',
    word: 'SPARE TAB',
    detail: 'Another tab of this browser is the console. Close this one.',
  },
  unreachable: { look: 'fault', word: 'NOT READY', detail: 'The server does not answer. The console keeps trying.' },
  unpaired: {
    look: 'fault',
    word: 'NOT PAIRED',
    detail: 'An administrator pairs this browser in Settings, under Console.',
  },
} satisfies Record<string, Sign>;

function useSign(fault: string | undefined): Sign {
  const link = useLink((state) => state.link);
  const airing = useAir((air) => air.airing?.subject);
  const { playing, eomOwed } = useLedger();
  const onAir = [airing, ...playing].find((subject) => subject?.mode === 'live');
  const debt = eomOwed.find(({ mode }) => mode === 'live');
  if (onAir) return { look: 'on-air', word: 'ON AIR', detail: onAir.title };
  if (debt) return { look: 'fault', word: 'EOM OWED', detail: `${debt.title} was cut off. ${fault ?? ''}` };
  if (link !== 'connected' && isSecureContext) return LINK_SIGNS[link];
  if (fault !== undefined) return { look: 'fault', word: 'NOT READY', detail: fault };
  return { look: 'ready', word: 'READY', detail: 'Your agency’s alerts play here. Leave it open.' };
}

/** A clock that has stopped shows a frozen screen for what it is. */
function Clock(): ReactNode {
  const now = useNow(1000);
  return <time dateTime={now.toISOString()}>{now.toLocaleTimeString('en-US', { timeZoneName: 'short' })}</time>;
}

function Chain(): ReactNode {
  const { encoder, returnInput } = useSoundSettings();
  const lost = useReturnInput(({ status }) => status === 'lost');
  return (
    <>
      <span>Encoder: {encoder?.name ?? 'none'}</span>
      <span>
        Return: {returnInput?.name ?? 'none, so nothing is proved'}
        {lost && <strong> cannot be opened</strong>}
      </span>
    </>
  );
}

/** Made to be read from across a room: one word, with its shape and its color. */
export function StandbyScreen({ children }: { children?: ReactNode }): ReactNode {
  const { look, word, detail } = useSign(useStandby());
  const identity = useLink((state) => state.identity);
  const { refused } = useWakeLock();
  const Icon = ICONS[look];
  return (
    <main className={styles.standby}>
      <title>{`${word} – Console – EAS Studio`}</title>
      <header className={styles.edge}>
        <h1>{identity ? `${identity.agency}: console “${identity.name}”` : 'Console'}</h1>
        <Clock />
      </header>
      {children}
      <div role="status" aria-label="Console" className={styles.sign} data-look={look}>
        <strong>
          <Icon /> {word}
        </strong>
        <p>{detail}</p>
      </div>
      <footer className={styles.edge}>
        <Chain />
        {refused && <strong>The screen may sleep. Turn sleep off in the system’s settings.</strong>}
        <a href="/settings/console" target="_blank">
          Sign in, in another tab
        </a>
      </footer>
    </main>
  );
}
