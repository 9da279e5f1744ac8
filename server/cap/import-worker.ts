import { parentPort } from 'node:worker_threads';
import { importCap } from '@shared/cap/import-cap';
import { readCap } from '@shared/cap/read-cap';
import { succeed } from '@shared/result';
import type { ImportAnswer, ImportJob } from './importer';
import { checkSignature } from './signature';

function answer({ bytes, now }: ImportJob): ImportAnswer {
  const file = readCap(bytes);
  if (!file.ok) return file;
  const imported = importCap(file.value.alert, now);
  return imported.ok ? succeed({ ...imported.value, signature: checkSignature(file.value) }) : imported;
}

parentPort?.on('message', (job: ImportJob) => parentPort?.postMessage(answer(job)));
