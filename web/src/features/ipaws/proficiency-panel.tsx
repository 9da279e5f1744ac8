import { use, type ReactNode } from 'react';
import { Link } from 'react-router';
import { CHANNEL_NAMES } from '@shared/alert/channel';
import { getReach } from '@shared/api/ipaws';
import { getProficiency, sendProficiency } from '@shared/api/proficiency';
import { isDoneThisMonth, PROFICIENCY_TEXT } from '@shared/ipaws/proficiency';
import { Button } from '@web/components/button';
import { ChannelOutcomes } from '@web/components/channel-outcomes';
import { Facts, Row } from '@web/components/layout';
import { Badge, FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time, TimeZone } from '@web/components/time';
import { useAction, useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';

const TITLE = 'IPAWS proficiency message';
const RULE = 'FEMA asks for one each month, posted to its lab. Three missed months risk your account.';

/** Shown only to an agency that has an IPAWS account. */
export function ProficiencyPanel({ now }: { now: Date }): ReactNode {
  const { mode } = useSession();
  const originator = useHolds(['originator']);
  const timeZone = use(TimeZone);
  const standing = useApi(getProficiency, {}).data;
  const live = useApi(getReach, {}).data?.account;
  const send = useAction(sendProficiency);
  if (!standing) return null;
  const { lab, acceptedAt, latest } = standing;
  if (!lab) {
    return (
      live && (
        <Panel title={TITLE} lead={RULE}>
          <p>
            To post it from here, an administrator adds the lab account in <Link to="/settings/ipaws">Settings</Link>.
          </p>
        </Panel>
      )
    );
  }

  const done = isDoneThisMonth(acceptedAt, now, timeZone);
  return (
    <Panel title={TITLE} lead={`${RULE} It goes by the lab account, COG ${lab.cog}, and never by the live one.`}>
      <Facts
        facts={{
          'This month': <Badge tone={done ? 'good' : 'warning'}>{done ? 'Accepted by the lab' : 'Due'}</Badge>,
          'Last accepted': acceptedAt && <Time at={acceptedAt} />,
          'Last try': latest && latest.status !== 'accepted' && !send.isPending && (
            <Row role="status">
              <ChannelOutcomes outcomes={[{ ...latest, kind: 'alert', trying: false }]} />
              <Time at={latest.at} />
            </Row>
          ),
          Words: PROFICIENCY_TEXT,
        }}
      />
      <FailureNotice error={lab.fault ?? send.error} />
      {mode === 'live' && originator ? (
        <Row>
          {lab.channels.map((channel) => (
            <Button key={channel} busy={send.isPending} onClick={() => send.mutate({ body: { channel } })}>
              Post to the lab, as for {CHANNEL_NAMES[channel]}
            </Button>
          ))}
        </Row>
      ) : (
        <p>An originator posts it, in Live. Practice posts nothing.</p>
      )}
    </Panel>
  );
}
