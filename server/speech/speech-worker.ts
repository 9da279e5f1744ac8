import { parentPort } from 'node:worker_threads';
import { condition, matchLoudness, trimSilence } from '@shared/audio/master';
import { readWav } from '@shared/audio/wav';
import { succeed } from '@shared/result';
import { prepareTake } from '@shared/speech/take';
import { runFlite } from './flite';
import type { SpeechAnswer, SpeechJob } from './speech-jobs';

function answer(job: SpeechJob): SpeechAnswer {
  if (job.kind === 'speak') return succeed(matchLoudness(trimSilence(condition(runFlite(job.text).audio))));
  const audio = readWav(job.wav);
  return audio.ok ? prepareTake(audio.value) : audio;
}

parentPort?.on('message', (job: SpeechJob) => parentPort?.postMessage(answer(job)));
