import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { AlertMap } from '@web/app/alert-map';
import { DraftPreview } from '@web/app/draft-preview';
import { SendDraft } from '@web/app/send-draft';
import { ButtonLink } from '@web/components/button';
import { Columns, Row, Stack } from '@web/components/layout';
import { Empty } from '@web/components/loaded';
import { Page, Panel } from '@web/components/page';
import { Verdict } from '@web/features/compose/verdict';
import { Relays } from '@web/features/plans/relays';
import { WhatIsSent, WhoHearsWhat } from '@web/features/review/summary';
import { isUntouched, useDraft } from '@web/state/draft';

export function ReviewPage(): ReactNode {
  const { plan, draft, result } = useDraft();
  return (
    <Page
      title={draft.mode === 'live' ? 'Review this real alert' : 'Review this practice alert'}
      actions={
        <ButtonLink to="/compose">
          <ArrowLeft /> Back to the draft
        </ButtonLink>
      }
    >
      {isUntouched(draft) ? (
        <Empty>There is no draft to review.</Empty>
      ) : (
        <Columns>
          <Stack>
            <Panel title="Who will hear what">
              <WhoHearsWhat />
              <WhatIsSent />
              <Row>
                <DraftPreview />
              </Row>
            </Panel>
            <Verdict insist />
            {result.verdict === 'allowed' && <SendDraft key={JSON.stringify(draft)} />}
          </Stack>
          <Stack>
            <AlertMap geography={plan.geography} draft={draft} />
            <Relays plan={plan} draft={draft} />
          </Stack>
        </Columns>
      )}
    </Page>
  );
}
