import { senderOf } from '@shared/accounts/agency';
import { monthlyStatus, weeklyStatus, type TestStatus } from '@shared/plans/required-tests/status';
import { sentTests } from '@server/alerts/sent-tests';
import { currentPlan } from '@server/plans/store';
import type { Check } from '@server/readiness/check';

const LINK = { to: '/tests', label: 'Tests' };

export const requiredTests: Check = {
  id: 'tests',
  title: 'Required tests',
  async look(store, agency) {
    if (!agency) return undefined;
    const plan = await currentPlan(store, agency.plan);
    const ledger = { plan, sender: senderOf(agency), now: store.now(), ...(await sentTests(store, agency.id)) };
    const thisWeek = weeklyStatus(ledger);
    const tests: Record<string, TestStatus> = {
      ...(thisWeek.status !== 'done' && { 'Last week’s test': weeklyStatus(ledger, 1) }),
      'This week’s test': thisWeek,
      'The monthly test': monthlyStatus(ledger),
    };
    const those = (status: TestStatus['status'], words: string): string[] =>
      Object.entries(tests).flatMap(([name, test]) => (test.status === status ? `${name} ${words}.` : []));
    const missed = those('missed', 'is not in your log');
    const owed = [...missed, ...those('due', 'is due')];
    if (owed.length === 0) return { level: 'good', found: 'None is due from your agency now.' };
    const advice = 'See when it may be sent, and prepare it.';
    return { level: missed.length > 0 ? 'warning' : 'info', found: owed.join(' '), advice, link: LINK };
  },
};
