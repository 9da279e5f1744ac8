import { parentPort } from 'node:worker_threads';
import { writeEnvelope } from './wire/envelope';

export type EnvelopeJob = Parameters<typeof writeEnvelope>;

// Two signatures take long enough to delay a page that is asking to start the same alert.
parentPort?.on('message', (job: EnvelopeJob) => parentPort?.postMessage(writeEnvelope(...job)));
