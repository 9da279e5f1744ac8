import type { Attention } from './attention';
import { burstSeconds, END_OF_MESSAGE } from './modulator';

/** 47 CFR 11.31(c): each code is sent three times, with a pause of one second after each. */
const REPEATS = 3;
const PAUSE_SECONDS = 1;

const BEFORE_VOICE_SECONDS = 0.5;
const BETWEEN_ALERTS_SECONDS = 2;

/** Silence at both ends, so that a player that starts late or stops early clips nothing. */
const MARGIN_SECONDS = 0.25;

/** A `Playable`, or the makings of one: the composer draws the timeline of unfinished drafts. */
interface Script<Text extends string> {
  headers: readonly Text[];
  attention?: Attention;
  voice?: { seconds: number };
}

type Step<Text extends string> = { seconds: number } & (
  | { kind: 'header'; header: Text }
  | { kind: 'attention'; tone: Attention['tone'] }
  | { kind: 'voice' | 'eom' | 'silence' }
);

export type Part<Text extends string = string> = Step<Text> & { startSeconds: number };

function silence(seconds: number): Step<never> {
  return { kind: 'silence', seconds };
}

function repeated<Text extends string>(burst: Step<Text>): Step<Text>[] {
  return Array.from({ length: 2 * REPEATS - 1 }, (_, index) => (index % 2 === 0 ? burst : silence(PAUSE_SECONDS)));
}

function ending(): Step<never>[] {
  return [silence(PAUSE_SECONDS), ...repeated<never>({ kind: 'eom', seconds: burstSeconds(END_OF_MESSAGE) })];
}

/** The attention signal announces a voice, so without one there is neither. */
function message({ attention, voice }: Script<string>): Step<never>[] {
  if (!voice) return [];
  const announcement: Step<never>[] = attention
    ? [{ kind: 'attention', ...attention }, silence(BEFORE_VOICE_SECONDS)]
    : [];
  return [silence(PAUSE_SECONDS), ...announcement, { kind: 'voice', seconds: voice.seconds }];
}

function schedule<Text extends string>(steps: Step<Text>[]): Part<Text>[] {
  let elapsed = 0;
  return [...steps, silence(MARGIN_SECONDS)].map((step) => {
    const startSeconds = elapsed;
    elapsed += step.seconds;
    return { ...step, startSeconds };
  });
}

/** What sounds when. Each header goes out in turn as a whole alert, with the message and its own EOM. */
export function timeline<Text extends string>(script: Script<Text>): Part<Text>[] {
  return schedule<Text>(
    script.headers.flatMap((header, index) => [
      silence(index === 0 ? MARGIN_SECONDS : BETWEEN_ALERTS_SECONDS),
      ...repeated({ kind: 'header', header, seconds: burstSeconds(header) }),
      ...message(script),
      ...ending(),
    ]),
  );
}

/** A pause and three EOMs: what follows an abort, and what settles an EOM that is owed. */
export function eomTimeline(): Part<never>[] {
  return schedule(ending());
}

export function endSeconds(part: Part | undefined): number {
  return part ? part.startSeconds + part.seconds : 0;
}

/** From here on only the last EOMs remain, so there is nothing left to abort. */
export function messageEndSeconds(parts: readonly Part[]): number {
  return endSeconds(parts.findLast(({ kind }) => kind !== 'eom' && kind !== 'silence'));
}
