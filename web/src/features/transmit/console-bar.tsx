import type { ReactNode } from 'react';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { abortAlert } from '@shared/api/alerts';
import type { ConsolePlay } from '@shared/api/console-air';
import { endSeconds, eomTimeline, timeline } from '@shared/same/sequence';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { Numbers } from '@web/state/contacts';
import { useNow } from '@web/state/now';
import { useSessionIfAny } from '@web/state/session';
import { AirBar } from './airing-bar';
import { subjectOf } from './ledger';
import { notYetStarted } from './now-playing';
import { progressOf } from './console-progress';

const REDRAW_MS = 200;
/** By then a console that had the abort has played its EOM and said so. */
const ABORT_SECONDS = endSeconds(eomTimeline().at(-1)) + 4;

interface Props {
  play: ConsolePlay;
  /** When `play` was read, on this device's clock. */
  readAt: number;
  /** The server has not answered since. */
  outOfTouch: boolean;
}

const sinceSeconds = (at: number): number => (Date.now() - at) / 1000;

/** An alert that a console has been given. It shows no progress that the console is not there to vouch for. */
export function ConsoleBar({ play, readAt, outOfTouch }: Props): ReactNode {
  useNow(REDRAW_MS);
  const { alert, console: player } = play;
  const action = useAction(abortAlert);
  const mayAbort = useSessionIfAny()?.grants.includes('originator') ?? false;
  const abort = mayAbort ? () => action.mutate({ params: { id: alert.id } }) : undefined;
  const { title, ...subject } = subjectOf(alert);
  const parts = timeline(alert);

  function doubt(heading: string, words: string, act: string): ReactNode {
    const button = abort && play.abortedSeconds === undefined && <Button onClick={abort}>{act}</Button>;
    return (
      <Notice tone="warning" title={heading} actions={button}>
        {title}. {words}
      </Notice>
    );
  }

  function standing(): ReactNode {
    if (outOfTouch) {
      return doubt('This device has lost the server.', 'A console that has started it finishes by itself.', 'Abort');
    }
    if (alert.state.status === 'released') {
      return doubt(
        'Waiting for the console.',
        `It plays within ${LAPSE_SECONDS} seconds, or not at all.`,
        'Call it off',
      );
    }
    const { abortedSeconds } = play;
    if (
      abortedSeconds !== undefined &&
      (!player?.standingBy || abortedSeconds + sinceSeconds(readAt) > ABORT_SECONDS)
    ) {
      return (
        <Notice tone="failed" title="The console has not confirmed the abort.">
          {title}. It may still be playing. Have someone stop it at the console or the encoder, or call the station.
          <Numbers of="station" />
        </Notice>
      );
    }
    if (!player?.standingBy) return doubt('The console has dropped out.', 'It may still be playing.', 'Abort');
    return (
      <AirBar
        subject={{ ...subject, title: `${player.name}: ${title}` }}
        parts={parts}
        progress={progressOf(play, parts, sinceSeconds(readAt)) ?? notYetStarted(parts)}
        status={abortedSeconds === undefined ? undefined : 'Abort pressed'}
        onAbort={abort}
      />
    );
  }

  return (
    <>
      {standing()}
      {action.error && (
        <Notice tone="failed" title="It was not aborted.">
          {action.error.message}
        </Notice>
      )}
    </>
  );
}
