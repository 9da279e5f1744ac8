import { measureLevels } from '@shared/audio/level';
import { condition, matchLoudness, trimSilence } from '@shared/audio/master';
import { audioSeconds, type Audio } from '@shared/audio/wav';
import { fail, succeed, type Result } from '@shared/result';
import { findAttentionSignal } from '@shared/same/receive/attention-detector';
import { Decoder } from '@shared/same/receive/decoder';
import { minutesAndSeconds } from '@shared/text/words';

/** Before its silence is trimmed. No plan allows more than two minutes after that. */
export const MAX_TAKE_SECONDS = 300;

/** Speech that is quieter than this comes up with more hiss than words. */
const QUIETEST_SPEECH_DBFS = -55;
/** Speech rises and falls by far more than this. Hum and hiss do not. */
const STEADY_DB = 6;
const SHORTEST_TAKE_SECONDS = 0.7;

/** One burst is enough: inside a message, a lone NNNN cuts the alert off at every station that hears it. */
function findBurst({ sampleRate, samples }: Audio): number | undefined {
  let first: number | undefined;
  const decoder = new Decoder(sampleRate, (event) => (first ??= event.atSeconds));
  decoder.push(samples);
  decoder.finish();
  return first;
}

function forbiddenSound(name: string, atSeconds: number): Result<never> {
  return fail(
    `This recording has ${name} at ${minutesAndSeconds(atSeconds)}. The studio adds the tones itself, and 47 CFR 11.45 forbids recorded ones. Use a recording of the voice alone.`,
  );
}

export function tooLongToRead(seconds: number): string {
  return `This recording lasts ${minutesAndSeconds(seconds)}, far more than an alert can carry. Use one of the message alone.`;
}

/** A person's recording, made fit for the air: trimmed and at the right loudness. It is refused rather than cut. */
export function prepareTake(raw: Audio): Result<Audio> {
  if (audioSeconds(raw) > MAX_TAKE_SECONDS) return fail(tooLongToRead(audioSeconds(raw)));
  const audio = condition(raw);
  const burstSeconds = findBurst(audio);
  if (burstSeconds !== undefined) return forbiddenSound('EAS data tones', burstSeconds);
  const attentionSeconds = findAttentionSignal(audio);
  if (attentionSeconds !== undefined) return forbiddenSound('the attention signal', attentionSeconds);

  const { speech, loudest, background } = measureLevels(audio);
  const trimmed = trimSilence(audio);
  if (speech < QUIETEST_SPEECH_DBFS || audioSeconds(trimmed) < SHORTEST_TAKE_SECONDS) {
    return fail(
      'This recording is silent, or nearly. Check that the right microphone is on and not muted, then record again.',
    );
  }
  if (loudest - background < STEADY_DB) {
    return fail(
      'This recording holds a steady sound and no speech. Check the microphone and its cable, then record again.',
    );
  }
  return succeed(matchLoudness(trimmed));
}
