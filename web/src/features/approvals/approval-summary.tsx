import type { ReactNode } from 'react';
import { goesTo } from '@shared/alert/channel';
import { getPlan } from '@shared/api/plans';
import type { Approval } from '@shared/approvals/approval';
import { check } from '@shared/plans/check';
import { criteriaFor } from '@shared/plans/choices';
import { messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { publicFacts } from '@shared/requests/changes';
import { describePronunciations } from '@shared/speech/pronunciations';
import { Columns, Facts, Row, Stack } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { AudienceMap } from '@web/components/map/audience-map';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { useMoment } from '@web/state/in-force';
import { ListenButton } from '@web/state/sound/listen-button';
import { loadVoice } from '@web/state/voice';
import styles from './approvals.module.css';

function Summary({ plan, approval }: { plan: Plan; approval: Approval }): ReactNode {
  const { draft, voiceId, askedBy } = approval;
  const { findings } = check(plan, { ...draft, voiceSeconds: 0 }, useMoment(plan, draft));
  const attested = criteriaFor(plan, draft.event).filter(({ id }) => draft.attested.includes(id));
  return (
    <>
      <Notice tone="warning" title="LIVE:">
        {askedBy.name} will send this to the public. Approve it only if you know that it is true.
      </Notice>
      <Columns>
        <Stack>
          <Facts
            facts={{
              ...publicFacts(plan, draft),
              Message: messageText(plan, draft) || (goesTo(draft, 'weather-radio') && draft.message),
              Voice: draft.recordingId !== undefined && 'A recording. Listen to it: it may differ from the text.',
              'Spanish audio':
                draft.spanishRecordingId !== undefined && 'A recording, after the English. Listen to it.',
              'The voice says': describePronunciations(draft.pronunciations ?? []),
              Attested: attested.map(({ text }) => text).join(' '),
              Warnings: findings.map(({ message }) => message).join(' '),
            }}
          />
          {voiceId !== undefined && (
            <Row>
              <ListenButton load={() => loadVoice(voiceId)}>Listen to the voice</ListenButton>
            </Row>
          )}
        </Stack>
        <div className={styles.map}>
          <AudienceMap geography={plan.geography} label="The area to approve" draft={draft} />
        </div>
      </Columns>
    </>
  );
}

/** All that the second person answers for, as the server holds it. */
export function ApprovalSummary({ approval }: { approval: Approval }): ReactNode {
  const query = useApi(getPlan, { params: { id: approval.draft.plan } });
  return <Loaded query={query}>{(plan) => <Summary plan={plan} approval={approval} />}</Loaded>;
}
