import type { Store } from '@server/database/store';
import { errorText } from '@server/failure';
import type { Check, Found } from '@server/readiness/check';
import type { Latest } from '@server/readiness/latest';
import { createSpeaker } from '@server/speech/speaker';
import { speechPrograms } from '@server/speech/speech-command';

/** Speaks a word in a thread of its own, so that no live voice waits for it. */
export async function trySpeaking({ now }: Store): Promise<Found> {
  const at = now().toISOString();
  const speaker = createSpeaker(speechPrograms());
  try {
    const { samples, notice } = await speaker.speak('Ready.');
    if (!samples.some((sample) => sample !== 0)) throw new Error('It gave only silence.');
    const spanish = await speaker.speakSpanish?.('El sistema de alerta está listo.');
    if (notice === undefined && spanish?.ok === false) {
      return {
        level: 'warning',
        found: spanish.reason,
        at,
        advice: 'Mend the program that EAS_SPANISH_SPEECH_COMMAND names.',
      };
    }
    if (notice === undefined) return { level: 'good', found: 'The voice speaks.', at };
    return { level: 'warning', found: notice, at, advice: 'Mend the program that EAS_SPEECH_COMMAND names.' };
  } catch (error) {
    const advice = 'Restart the studio. If that does not help, install it again.';
    return { level: 'failed', found: errorText(error), at, advice };
  } finally {
    await speaker.close();
  }
}

export function speech(trial: Latest<Found>): Check {
  return {
    id: 'speech',
    title: 'Speech',
    look: () =>
      trial.value ?? {
        level: 'info',
        found: 'Not tried yet.',
        advice: 'Wait a minute. The server tries it by itself, hourly.',
      },
  };
}
