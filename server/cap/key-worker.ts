import { parentPort } from 'node:worker_threads';
import { readSigningKey } from './signing-key';

export type KeyJob = Parameters<typeof readSigningKey>;

// A locked key says for itself how much work it takes to open, and may say minutes.
parentPort?.on('message', (job: KeyJob) => parentPort?.postMessage(readSigningKey(...job)));
