import { parentPort } from 'node:worker_threads';
import { clarify } from '@shared/audio/clarity';
import { condition, matchLoudness, trimSilence } from '@shared/audio/master';
import { runFlite, type FliteJob } from './flite';

parentPort?.on('message', (job: FliteJob) => {
  const speech = matchLoudness(trimSilence(clarify(condition(runFlite(job).audio))));
  // Handed over, since a copy of its megabytes would be made on the thread that releases.
  parentPort?.postMessage(speech, [speech.samples.buffer as ArrayBuffer]);
});
