import { z } from 'zod';
import { findHostAgency } from '@server/accounts/agencies';
import { printable } from '@server/database/faults';
import type { DatabaseLocation } from '@server/database/open';
import type { Store } from '@server/database/store';
import { errorText } from '@server/failure';
import { record, systemActor } from '@server/log/record';
import { defineSetting, INSTALLATION } from '@server/settings/setting';
import { JobThread } from '@server/threads/job-thread';
import { backupFolder } from './backups';
import { DAY_MS, HOUR_MS, isWithin, MINUTE_MS } from './check';
import { surveySchema, type Survey, type SurveyJob } from './survey';

/** The server at work renews its claim each minute, so that one that dies is soon taken over from. */
const CLAIM_MS = 3 * MINUTE_MS;

export const OVERDUE_MS = DAY_MS + 2 * HOUR_MS;

const stateSchema = z.object({
  last: surveySchema.optional(),
  /** The newest backup that was made, which outlasts a failed one. */
  backedUpAt: z.iso.datetime().optional(),
  claimedAt: z.iso.datetime().optional(),
});

type State = z.infer<typeof stateSchema>;

const stored = defineSetting('survey', stateSchema, {});
const ACTOR = systemActor('Daily check');

export async function readSurvey(store: Store): Promise<State & { folder: string; underWay: boolean }> {
  const state = await stored.read(store, INSTALLATION);
  const folder = await backupFolder.read(store, INSTALLATION);
  return { ...state, folder, underWay: isWithin(CLAIM_MS, state.claimedAt, store.now()) };
}

async function isDue(store: Store, asked: boolean): Promise<boolean> {
  const { last, folder, underWay } = await readSurvey(store);
  if (underWay) return false;
  if (asked || !last || (folder !== '' && folder !== last.backup?.folder)) return true;
  const finished = last.log !== undefined && last.backup?.fault === undefined;
  return !isWithin(finished ? DAY_MS : HOUR_MS, last.at, store.now());
}

async function update(tx: Store, change: State): Promise<void> {
  await stored.write(tx, INSTALLATION, { ...(await stored.read(tx, INSTALLATION)), ...change });
}

/** Has the survey done daily, in a thread, by whichever server on the database first finds it due. */
export class Surveyor {
  private readonly thread = new JobThread<SurveyJob, Survey>({
    worker: 'readiness/survey-worker',
    timeoutMs: 6 * HOUR_MS,
    kept: false,
  });
  private running: Promise<void> | undefined;
  private closed = false;

  constructor(
    private readonly store: Store,
    private readonly location: DatabaseLocation,
  ) {}

  /** Resolves once it has begun. `asked` makes it due, unless it is under way. */
  async startIfDue({ asked = false } = {}): Promise<void> {
    const { store } = this;
    if (!this.running && !(await isDue(store, asked))) return;
    const job = await record(store, ACTOR, async (tx): Promise<SurveyJob | undefined> => {
      const at = tx.now().toISOString();
      if (this.running) {
        if ((await readSurvey(tx)).claimedAt !== undefined) await update(tx, { claimedAt: at });
        return undefined;
      }
      const host = await findHostAgency(tx);
      if (!host || !(await isDue(tx, asked))) return undefined;
      await update(tx, { claimedAt: at });
      const { folder } = await readSurvey(tx);
      const { dataDir, databaseUrl } = this.location;
      const backup = folder === '' ? undefined : { folder, studioId: host.id };
      return { location: { dataDir, databaseUrl }, at, backup };
    });
    if (!job) return;
    this.running = this.run(job)
      .catch((error: unknown) => console.error(printable(error)))
      .finally(() => (this.running = undefined));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.thread.close();
    await this.running;
  }

  private async run(job: SurveyJob): Promise<void> {
    const { at, backup } = job;
    const last = await this.thread.run(job).catch((error: unknown): Survey | undefined => {
      if (this.closed) return undefined;
      console.error(`The daily check did not finish. ${errorText(error)}`);
      return { at, backup: backup && { folder: backup.folder, fault: errorText(error) } };
    });
    const backedUp = last?.backup && last.backup.fault === undefined;
    await record(this.store, ACTOR, (tx) =>
      update(tx, { claimedAt: undefined, ...(last && { last }), ...(backedUp && { backedUpAt: at }) }),
    );
  }
}
