import { parentPort } from 'node:worker_threads';
import { readCogKey } from './keys/read-key';

export type KeystoreJob = Parameters<typeof readCogKey>;

// A keystore says for itself how much work it takes to open, and may say minutes.
parentPort?.on('message', (job: KeystoreJob) => parentPort?.postMessage(readCogKey(...job)));
