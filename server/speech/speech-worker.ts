import { parentPort } from 'node:worker_threads';
import { clarify } from '@shared/audio/clarity';
import { condition, matchLoudness, trimSilence } from '@shared/audio/master';
import { runFlite } from './flite';

parentPort?.on('message', (text: string) =>
  parentPort?.postMessage(matchLoudness(trimSilence(clarify(condition(runFlite(text).audio))))),
);
