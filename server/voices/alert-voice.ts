import type { Span } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { joinSpeech, VOICE_SAMPLE_RATE_HZ } from '@shared/audio/master';
import { audioSeconds, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { voiceLimitSeconds } from '@shared/plans/signal';
import { succeed, type Result } from '@shared/result';
import type { Pronunciation } from '@shared/speech/pronunciations';
import { spanishSpokenForm } from '@shared/speech/spanish';
import { spokenForm } from '@shared/speech/spoken-form';
import { bareWords, minutesAndSeconds } from '@shared/text/words';
import type { Speaker, Speech } from '@server/speech/speaker';

const RECORDING = '[A recording]';
const BETWEEN_LANGUAGES: Audio = {
  sampleRate: VOICE_SAMPLE_RATE_HZ,
  samples: new Float32Array(VOICE_SAMPLE_RATE_HZ / 4),
};

interface VoiceOptions {
  pronunciations?: readonly Pronunciation[];
  /** A prepared take of the message. */
  recording?: Audio;
  spanishRecording?: Audio;
}

export interface AlertSpeech extends Speech {
  spanish?: Span;
}

/** The draft's Spanish text, where there is a recording or a program to say it. Otherwise empty. */
export function spanishToHear({ spanishMessage = '', spanishRecordingId }: Draft, hasProgram: boolean): string {
  return (hasProgram || spanishRecordingId) && bareWords(spanishMessage) ? spanishMessage.trim() : '';
}

/** The words that the voices are given, in order, as the log keeps them. */
export function transcript(
  plan: Plan,
  draft: Draft,
  pronunciations: readonly Pronunciation[] | undefined,
  hasSpanish: boolean,
): string {
  const { opening = '', body = '', closing = '' } = messageParts(plan, draft) ?? {};
  const said = (text: string): string => spokenForm(text, pronunciations);
  if (!draft.recordingId && !hasSpanish) return said(messageText(plan, draft));
  const english = draft.recordingId ? [said(opening), RECORDING] : [said(`${opening} ${body}`)];
  const spanish = draft.spanishRecordingId ? 'a recording' : spanishSpokenForm(draft.spanishMessage ?? '');
  return [...english, hasSpanish && `[In Spanish: ${spanish}]`, said(closing)].filter(Boolean).join(' ');
}

async function speakSpanish(speaker: Speaker, draft: Draft, recording?: Audio): Promise<Result<Audio> | undefined> {
  if (recording) return succeed(recording);
  const text = spanishToHear(draft, true);
  return text ? speaker.speakSpanish?.(spanishSpokenForm(text)) : undefined;
}

function withSpanish(english: Audio[], spanish: Audio, closing: Audio[]): AlertSpeech {
  const before = joinSpeech([...english, BETWEEN_LANGUAGES]);
  const to = joinSpeech([before, spanish]).samples.length;
  return { ...joinSpeech([before, spanish, ...closing]), spanish: { from: to - spanish.samples.length, to } };
}

/**
 * All that an alert says, or nothing for one that is bursts alone. The plan's sentences and the ones that mark an
 * exercise are spoken around a recording and the Spanish too, so that they cannot be forgotten.
 */
export async function speakAlert(
  speaker: Speaker,
  plan: Plan,
  draft: Draft,
  { pronunciations, recording, spanishRecording }: VoiceOptions = {},
): Promise<AlertSpeech | undefined> {
  const parts = messageParts(plan, draft);
  if (!parts) return undefined;
  const say = (text: string): Promise<Speech> => speaker.speak(spokenForm(text, pronunciations));
  const added = async (text: string): Promise<Speech[]> => (text ? [await say(text)] : []);
  const spanish = await speakSpanish(speaker, draft, spanishRecording);
  if (!recording && !spanish) return say(messageText(plan, draft));

  const [opening, closing] = await Promise.all([
    added(recording ? parts.opening : `${parts.opening} ${parts.body}`),
    added(parts.closing),
  ]);
  const english = recording ? [...opening, recording] : opening;
  const notice = [...opening, ...closing].find((speech) => speech.notice)?.notice;
  const alone = joinSpeech([...english, ...closing]);
  if (!spanish) return { ...alone, notice };

  // What the sender did not choose must not hold up her warning. A recording that is too long is for `check` to refuse.
  const without = (cause: string): AlertSpeech => ({
    ...alone,
    notice: [notice, `The Spanish is not spoken, and goes in the CAP as text alone. ${cause}`]
      .filter(Boolean)
      .join(' '),
  });
  if (!spanish.ok) return without(spanish.reason);
  const both = withSpanish(english, spanish.value, closing);
  const over = audioSeconds(both) - voiceLimitSeconds(plan);
  if (over < 0 || spanishRecording) return { ...both, notice };
  return without(
    `With it, the alert is ${minutesAndSeconds(Math.ceil(over))} over the plan’s limit. Shorten either text.`,
  );
}
