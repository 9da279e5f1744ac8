import { ArrowLeft } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { goesTo, isForStationsAlone } from '@shared/alert/channel';
import { isUntouched } from '@shared/alert/kept-draft';
import { lacksRecord } from '@shared/requests/answer';
import { DraftPreview } from '@web/app/draft-preview';
import { SendDraft } from '@web/app/send-draft';
import { ButtonLink } from '@web/components/button';
import { Columns, Row, Stack } from '@web/components/layout';
import { Empty } from '@web/components/loaded';
import { Page, Panel } from '@web/components/page';
import { Verdict } from '@web/features/compose/verdict';
import { FollowingNotice, PublishedNotice } from '@web/features/in-force/draft-notices';
import { PhoneMap, WhatPhonesShow } from '@web/features/phones/phone-review';
import { Relays } from '@web/features/plans/relays';
import { AnsweringNotice } from '@web/features/requests/answering-notice';
import { NeighborNotice } from '@web/features/requests/neighbor-notice';
import { RequestForm, RequestWith } from '@web/features/requests/request-form';
import { WhatIsSent, WhereItGoes, WhoHearsWhat } from '@web/features/review/summary';
import { useAir } from '@web/features/transmit/air';
import { VoiceNotices } from '@web/features/voice/voice-notices';
import { useDraft } from '@web/state/draft';

export function ReviewPage(): ReactNode {
  const { plan, draft, followUp, result } = useDraft();
  const [forStations, forPhones] = [goesTo(draft, 'eas'), goesTo(draft, 'phones')];
  const asks = result.verdict === 'request';
  const asksAlone = asks && isForStationsAlone(draft);
  useEffect(() => useAir.setState({ reviewedAt: Date.now() }), []);
  return (
    <Page
      title={`Review this ${draft.mode === 'live' ? 'real' : 'practice'} ${asksAlone ? 'request' : (draft.follows?.kind.replace('-', ' ') ?? 'alert')}`}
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
            <PublishedNotice />
            <AnsweringNotice reviewing />
            <FollowingNotice reviewing />
            {/* Above the message, which may be long enough to push a warning out of sight of Transmit. */}
            <Verdict insist />
            <NeighborNotice />
            <VoiceNotices />
            <Panel title={`Who will ${isForStationsAlone(draft) ? 'hear' : 'get'} what`}>
              <WhoHearsWhat />
              <WhatPhonesShow />
              <WhatIsSent />
              {forStations && (
                <Row>
                  <DraftPreview />
                </Row>
              )}
            </Panel>
            {forStations && <Relays plan={plan} draft={draft} />}
          </Stack>
          <Stack>
            <WhereItGoes>{forPhones && result.verdict !== 'refused' ? <PhoneMap /> : undefined}</WhereItGoes>
            {result.verdict === 'allowed' && !lacksRecord(plan, draft, followUp?.ready ?? false) && (
              <SendDraft key={JSON.stringify(draft)} />
            )}
            {asksAlone && <RequestForm key={draft.id} />}
            {asks && !asksAlone && (
              <RequestWith key={draft.id}>
                {(asking) => <SendDraft key={JSON.stringify(draft)} asking={asking} />}
              </RequestWith>
            )}
          </Stack>
        </Columns>
      )}
    </Page>
  );
}
