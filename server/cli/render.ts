import { writeFile } from 'node:fs/promises';
import { goesTo } from '@shared/alert/channel';
import { RECORDING_KEYS, type Draft } from '@shared/alert/draft';
import { resample } from '@shared/audio/resample';
import { audioSeconds, readWav, writeWav, type Audio } from '@shared/audio/wav';
import { check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { attentionFor } from '@shared/plans/signal';
import { DEFAULT_LEVEL_DBFS, render } from '@shared/same/generator';
import { minutesAndSeconds } from '@shared/text/words';
import { Failure, fileFailure } from '@server/failure';
import { createSpeaker } from '@server/speech/speaker';
import { speechPrograms } from '@server/speech/speech-command';
import { speakAlert } from '@server/voices/alert-voice';
import { describeCheck, readAllowedDraft, type DraftOptions } from './checked-draft';
import { EXIT, type Exit } from './exit';

interface RenderOptions extends DraftOptions {
  rate: number;
  out: string;
}

/** The studio keeps a voice in 16 bits. Rounding it here too makes this file equal, to the sample, what a page plays. */
function asStored(voice: Audio): Audio {
  const stored = readWav(writeWav(voice));
  if (!stored.ok) throw new Error(stored.reason);
  return stored.value;
}

async function speak(plan: Plan, draft: Draft): Promise<Audio | undefined> {
  const speaker = createSpeaker(speechPrograms());
  try {
    const speech = await speakAlert(speaker, plan, draft, { pronunciations: draft.pronunciations });
    if (speech?.notice) console.error(speech.notice);
    return speech && asStored(speech);
  } finally {
    await speaker.close();
  }
}

export async function renderCommand(path: string, { rate: sampleRate, out, ...options }: RenderOptions): Promise<Exit> {
  const allowed = await readAllowedDraft(path, options);
  if (!allowed) return EXIT.notAllowed;
  const { plan, draft } = allowed;
  if (!goesTo(draft, 'eas')) throw new Failure(`${path}: This draft is not for stations, so it has no sound.`);
  const recorded = Object.values(RECORDING_KEYS).find((key) => draft[key] !== undefined);
  if (recorded) {
    throw new Failure(`${path}: A recording stays in its studio. Remove "${recorded}" to use the built-in voice.`);
  }

  // As at release, the plan's limit is judged on the voice's real length, whatever the draft says of it.
  const speech = await speak(plan, draft);
  const result = check(plan, { ...draft, voiceSeconds: speech && audioSeconds(speech) }, { now: new Date() });
  if (result.verdict !== 'allowed') {
    console.error(describeCheck(result));
    return EXIT.notAllowed;
  }

  const { headers } = result;
  const voice = speech && resample(speech, sampleRate).samples;
  const samples = render(
    { kind: 'alert', headers, attention: attentionFor(plan, draft), voice },
    { sampleRate, levelDbfs: DEFAULT_LEVEL_DBFS },
  );
  await writeFile(out, writeWav({ sampleRate, samples })).catch((error: unknown) =>
    Promise.reject(fileFailure(out, error)),
  );
  console.log(
    [...headers, `Wrote ${minutesAndSeconds(samples.length / sampleRate)} at ${sampleRate} Hz to ${out}`].join('\n'),
  );
  return EXIT.success;
}
