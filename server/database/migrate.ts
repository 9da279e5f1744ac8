import { Migrator, type Kysely } from 'kysely';
import { errorText, Failure } from '@server/failure';
import type { Migration } from './migration';
import { accounts } from './migrations/01-accounts';
import { log } from './migrations/02-log';
import { alerts } from './migrations/03-alerts';
import { voices } from './migrations/04-voices';
import { plans } from './migrations/05-plans';
import { requests } from './migrations/06-requests';
import { approvals } from './migrations/07-approvals';
import { training } from './migrations/08-training';
import { deliveries } from './migrations/09-deliveries';
import { underWay } from './migrations/10-under-way';
import { spanish } from './migrations/11-spanish';
import { consoles } from './migrations/12-consoles';
import { heard } from './migrations/13-heard';
import { drafts } from './migrations/14-drafts';
import type { Store } from './store';

const MIGRATIONS: Record<string, Migration> = {
  '01-accounts': accounts,
  '02-log': log,
  '03-alerts': alerts,
  '04-voices': voices,
  '05-plans': plans,
  '06-requests': requests,
  '07-approvals': approvals,
  '08-training': training,
  '09-deliveries': deliveries,
  '10-under-way': underWay,
  '11-spanish': spanish,
  '12-consoles': consoles,
  '13-heard': heard,
  '14-drafts': drafts,
};

export class NewerDatabase extends Failure {
  override message = 'This database was made by a newer EAS Studio: install that version, or a later one.';
}

export async function migrate({ db, dialect }: Store): Promise<void> {
  const migrations = Object.fromEntries(
    Object.entries(MIGRATIONS).map(([name, run]) => [name, { up: (on: Kysely<unknown>) => run(on, dialect) }]),
  );
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(migrations) } });
  const { error } = await migrator.migrateToLatest();
  if (error === undefined) return;
  throw errorText(error).includes('previously executed migration') ? new NewerDatabase() : (error as Error);
}
