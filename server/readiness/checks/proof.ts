import { alertStateSchema, describeState, type AlertState } from '@shared/alert/life-cycle';
import { sendsItself } from '@shared/plans/sends-itself';
import type { Store } from '@server/database/store';
import { sendsByFeedAlone } from '@server/delivery/feed/settings';
import { currentPlan } from '@server/plans/store';
import { DAY_MS, isWithin, type Check, type Found } from '@server/readiness/check';

const PROOF_DAYS = 31;
const ALERTS_READ = 100;

const HOW_TO_PROVE = {
  advice: 'With a return input chosen, check the line or send the weekly test.',
  link: { to: '/settings/sound', label: 'Sound settings' },
};

/** `seq` is its place in the log, which tells what is newer even if the clock has been set back. */
type Evidence = Found & { at: string; seq: number };

function evidenceOf(state: AlertState, at: string, seq: number): Evidence | undefined {
  const proof = state.status === 'sent' ? state.proof.kind : 'not-heard';
  if (proof === 'no-return-input') return undefined;
  const found = `Your last alert that was checked: ${describeState(state).replace(/\.$/, '')}.`;
  return proof === 'heard-back'
    ? { level: 'good', found, at, seq }
    : { level: 'warning', found, at, seq, ...HOW_TO_PROVE };
}

async function lastAlert({ db }: Store, agencyId: string): Promise<Evidence | undefined> {
  const alerts = await db
    .selectFrom('log')
    .innerJoin('alerts', 'alerts.id', 'log.subjectId')
    .select(['state', 'issuedAt', 'seq'])
    .where((entry) => entry.and({ 'log.agencyId': agencyId, 'log.mode': 'live', kind: 'alert-released' }))
    .where('status', 'in', ['sent', 'failed'])
    .orderBy('seq', 'desc')
    .limit(ALERTS_READ)
    .execute();
  return alerts
    .map(({ state, issuedAt, seq }) => evidenceOf(alertStateSchema.parse(JSON.parse(state)), issuedAt, seq))
    .find((evidence) => evidence !== undefined);
}

async function lastLineCheck({ db }: Store, agencyId: string): Promise<Evidence | undefined> {
  const entry = await db
    .selectFrom('log')
    .select(['at', 'seq', 'summary', 'subjectId'])
    .where((row) => row.and({ agencyId, mode: 'live', kind: 'sound-tested' }))
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (!entry) return undefined;
  const evidence = { found: `${entry.summary}.`, at: entry.at, seq: entry.seq };
  return entry.subjectId === 'good'
    ? { ...evidence, level: 'good' }
    : { ...evidence, level: 'warning', ...HOW_TO_PROVE, advice: 'Set the level, and check the line again.' };
}

/** When the agency's sound was last heard on a return input, at any of its workstations. The newest evidence stands. */
export const proof: Check = {
  id: 'proof',
  title: 'Encoder proved',
  async look(store, agency) {
    if (!agency || (await sendsByFeedAlone(store, agency.id))) return undefined;
    if (!sendsItself(await currentPlan(store, agency.plan), agency)) return undefined;
    const [newest] = [await lastAlert(store, agency.id), await lastLineCheck(store, agency.id)]
      .filter((evidence) => evidence !== undefined)
      .sort((first, second) => second.seq - first.seq);
    if (!newest) return { level: 'warning', found: 'Nothing has been heard back yet.', ...HOW_TO_PROVE };
    if (newest.level !== 'good' || isWithin(PROOF_DAYS * DAY_MS, newest.at, store.now())) return newest;
    return {
      level: 'warning',
      found: `It was last proved over ${PROOF_DAYS} days ago.`,
      at: newest.at,
      ...HOW_TO_PROVE,
    };
  },
};
