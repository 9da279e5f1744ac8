import type { ReactNode } from 'react';
import { senderOf } from '@shared/accounts/agency';
import { getPlan, listSentTests } from '@shared/api/plans';
import { Loaded } from '@web/components/loaded';
import { Page } from '@web/components/page';
import { ProficiencyPanel } from '@web/features/ipaws/proficiency-panel';
import { TestCalendar } from '@web/features/required-tests/test-calendar';
import { TestStatuses } from '@web/features/required-tests/test-status';
import { useApi } from '@web/state/api';
import { useNow } from '@web/state/now';
import { useSession } from '@web/state/session';

export function TestsPage(): ReactNode {
  const { agency, mode } = useSession();
  const sender = senderOf(agency);
  const now = useNow(60_000);
  const planQuery = useApi(getPlan, { params: { id: agency.plan } });
  const sentQuery = useApi(listSentTests, {});
  const lead =
    mode === 'live'
      ? 'Preparing a test fills in the draft for you to review. Nothing is ever sent unattended.'
      : 'This shows your agency’s real tests. One that you prepare in Practice is a rehearsal, and does not count.';

  return (
    <Page title="Tests" lead={lead}>
      <Loaded query={planQuery}>
        {(plan) => (
          <Loaded query={sentQuery}>{(log) => <TestStatuses ledger={{ plan, sender, now, ...log }} />}</Loaded>
        )}
      </Loaded>
      <ProficiencyPanel now={now} />
      <TestCalendar own={sender} now={now} />
    </Page>
  );
}
