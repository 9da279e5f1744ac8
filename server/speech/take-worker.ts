import { parentPort } from 'node:worker_threads';
import { readWav } from '@shared/audio/wav';
import { prepareTake } from '@shared/speech/take';

parentPort?.on('message', (wav: Uint8Array) => {
  const audio = readWav(wav);
  parentPort?.postMessage(audio.ok ? prepareTake(audio.value) : audio);
});
