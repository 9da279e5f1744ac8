import { endSeconds, messageEndSeconds, type Part } from '@shared/same/sequence';
import type { Progress } from '@web/same-worklet/playback';

const NAMES = { header: 'Header', attention: 'Attention signal', voice: 'Voice message', eom: 'End of message' };
const BURSTS = 3;

/** "Header 2 of 3". A pause goes by the name of the sound before it, so that the words do not flicker. */
export function nowPlaying(parts: readonly Part[], { elapsedSeconds, aborting }: Progress): string {
  if (aborting) return 'Aborted. Sending end of message';
  const begun = parts.filter(({ startSeconds }) => startSeconds <= elapsedSeconds);
  const kind = begun.map((part) => part.kind).findLast((each) => each !== 'silence');
  if (!kind) return 'Starting';

  const count = (among: readonly Part[], counted: Part['kind']): number =>
    among.filter((part) => part.kind === counted).length;
  const burst = kind === 'header' || kind === 'eom' ? ` ${((count(begun, kind) - 1) % BURSTS) + 1} of ${BURSTS}` : '';
  const alerts = count(parts, 'header') / BURSTS;
  const alert = alerts > 1 ? `Alert ${Math.ceil(count(begun, 'header') / BURSTS)} of ${alerts}: ` : '';
  return alert + NAMES[kind] + burst;
}

export function canAbort(parts: readonly Part[], { elapsedSeconds, aborting }: Progress): boolean {
  return !aborting && Math.max(0, elapsedSeconds) < messageEndSeconds(parts);
}

export function notYetStarted(parts: readonly Part[]): Progress {
  return { elapsedSeconds: 0, secondsLeft: endSeconds(parts.at(-1)), aborting: false };
}
