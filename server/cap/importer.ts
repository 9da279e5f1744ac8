import { randomUUID } from 'node:crypto';
import type { ImportedAlert, Signature } from '@shared/cap/imported';
import { fail, type Result } from '@shared/result';
import { JobThread, JobTimeout } from '@server/threads/job-thread';
import { Turns, type Claim } from '@server/threads/turns';

/** Several times what the slowest file within the limits has been seen to take. */
const TIMEOUT_MS = 20_000;

export interface ImportJob {
  bytes: Uint8Array;
  now: Date;
}

export type ImportAnswer = Result<ImportedAlert & { signature: Signature }>;

interface Importer {
  read: (job: ImportJob, whose: Pick<Claim, 'agencyId' | 'personId' | 'awaited'>) => Promise<ImportAnswer>;
  close: () => Promise<void>;
}

/** Reads CAP files off the main thread: checking a large one's signature can take seconds, and a release must not wait. */
export function createImporter(timeoutMs = TIMEOUT_MS): Importer {
  const thread = new JobThread<ImportJob, ImportAnswer>({ worker: 'cap/import-worker', timeoutMs, kept: false });
  const turns = new Turns(thread);
  return {
    read: (job, whose) =>
      turns
        .run({ ...whose, slot: randomUUID(), size: job.bytes.length }, () => thread.run(job))
        .catch((error: unknown) => {
          if (!(error instanceof JobTimeout)) throw error;
          return fail(`The file was not read within ${timeoutMs / 1000} s. Copy its text into the composer instead.`);
        }),
    close: () => thread.close(),
  };
}
