import type { ConsolePlay } from '@shared/api/console-air';
import { endSeconds, eomTimeline, type Part } from '@shared/same/sequence';
import type { Progress } from '@web/same-worklet/playback';

/** Where a console has got to, `sinceSeconds` after the server's word. Undefined until the console has begun. */
export function progressOf(
  { elapsedSeconds, abortedSeconds }: Pick<ConsolePlay, 'elapsedSeconds' | 'abortedSeconds'>,
  parts: readonly Part[],
  sinceSeconds: number,
): Progress | undefined {
  if (elapsedSeconds === undefined) return undefined;
  const elapsed = elapsedSeconds + sinceSeconds;
  const left =
    abortedSeconds === undefined
      ? endSeconds(parts.at(-1)) - elapsed
      : endSeconds(eomTimeline().at(-1)) - abortedSeconds - sinceSeconds;
  return { elapsedSeconds: elapsed, secondsLeft: Math.max(0, left), aborting: abortedSeconds !== undefined };
}
