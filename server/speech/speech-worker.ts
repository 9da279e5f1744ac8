import { parentPort } from 'node:worker_threads';
import { condition, matchLoudness, trimSilence } from '@shared/audio/master';
import { runFlite } from './flite';

parentPort?.on('message', (text: string) =>
  parentPort?.postMessage(matchLoudness(trimSilence(condition(runFlite(text).audio)))),
);
