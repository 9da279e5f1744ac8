import type { Draft } from '@shared/alert/draft';
import { joinSpeech } from '@shared/audio/master';
import type { Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import type { Pronunciation } from '@shared/speech/pronunciations';
import { spokenForm } from '@shared/speech/spoken-form';
import type { Speaker, Speech } from '@server/speech/speaker';

interface VoiceOptions {
  pronunciations?: readonly Pronunciation[];
  /** A prepared take of the message. */
  recording?: Audio;
}

/**
 * All that an alert says, or nothing for one that is bursts alone. The plan's sentences and the ones that mark an
 * exercise are spoken around a recording too, so that they cannot be forgotten.
 */
export async function speakAlert(
  speaker: Speaker,
  plan: Plan,
  draft: Draft,
  { pronunciations, recording }: VoiceOptions = {},
): Promise<Speech | undefined> {
  const parts = messageParts(plan, draft);
  if (!parts) return undefined;
  const say = (text: string): Promise<Speech> => speaker.speak(spokenForm(text, pronunciations));
  if (!recording) return say(messageText(plan, draft));

  const added = async (text: string): Promise<Speech[]> => (text ? [await say(text)] : []);
  const [opening, closing] = await Promise.all([added(parts.opening), added(parts.closing)]);
  const notice = [...opening, ...closing].find((speech) => speech.notice)?.notice;
  return { ...joinSpeech([...opening, recording, ...closing]), notice };
}
