import type { ReactNode } from 'react';
import { goesTo, isForStationsAlone } from '@shared/alert/channel';
import { describeAftermath, STATUS_KINDS, statusByPlace, statusOf, type Status } from '@shared/alert/in-force';
import { describeAlertKind } from '@shared/alert/kind';
import { describeAudience, wordsOf } from '@shared/alert/words';
import { listAlertsInForce, type AlertInForce } from '@shared/api/alerts';
import { listRequests } from '@shared/api/requests';
import { senderTimeZone } from '@shared/plans/choices';
import { cite } from '@shared/plans/cite';
import { describeTime } from '@shared/same/describe-header';
import { ButtonLink } from '@web/components/button';
import { Columns, Row, Stack } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { AreaMap } from '@web/components/map/area-map';
import { Badge, type Tone } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import { useSession } from '@web/state/session';
import { FollowUpButtons } from './follow-up-buttons';
import styles from './in-force.module.css';

const TONES: Record<Status['kind'], Tone | undefined> = {
  'in-force': 'good',
  doubtful: 'warning',
  notice: 'info',
  superseded: undefined,
};

function OthersAlert({ alert: { draft, agency } }: { alert: AlertInForce }): ReactNode {
  const requests = useApi(listRequests, { query: { mode: draft.mode } }).data;
  const ours = requests?.find(({ id }) => id === draft.requestId);
  return (
    <Row>
      <small>Only {agency.name} can update, end or correct this.</small>
      {ours && <ButtonLink to={`/requests/${ours.id}`}>Your request: ask again, or report it false</ButtonLink>}
    </Row>
  );
}

function Card({ alert, status }: { alert: AlertInForce; status: Status }): ReactNode {
  const { plan, draft: own } = useDraft();
  const { agency } = useSession();
  const { id, draft, area, issuedAt, expiresAt } = alert;
  // In the words of the review page.
  const time = (at: string): ReactNode => (
    <time dateTime={at}>{describeTime(new Date(at), senderTimeZone(plan, own))}</time>
  );
  const unended = goesTo(draft, 'eas') && plan.events[draft.event]?.neverTerminated;
  const words = wordsOf(draft);
  return (
    <Panel
      title={describeAlertKind(draft)}
      className={styles.words}
      actions={<Badge tone={TONES[status.kind]}>{status.words}</Badge>}
    >
      <p>
        For <strong>{isForStationsAlone(draft) ? area : describeAudience(plan.geography, draft)}</strong>, from{' '}
        {alert.agency.name}.
        <br />
        Issued {time(issuedAt)}. Expires {time(expiresAt)}.
      </p>
      {alert.account.fates.length > 1 &&
        describeAftermath(alert, plan.geography).map((line) => (
          <p key={line}>
            <strong>{line}.</strong>
          </p>
        ))}
      {words && <p className={status.kind === 'superseded' ? styles.superseded : undefined}>{words}</p>}
      {alert.agency.id === agency.id ? (
        <Row>
          <FollowUpButtons plan={plan} alertId={id} />
          <ButtonLink variant="quiet" to={`/alerts/${id}`}>
            Details
          </ButtonLink>
        </Row>
      ) : (
        <OthersAlert alert={alert} />
      )}
      {unended && status.kind === 'in-force' && (
        <small>
          This gets no all clear over EAS. Tell stations another way ({cite(plan, unended.section, 'codes').source}).
        </small>
      )}
    </Panel>
  );
}

interface Props {
  /** What was heard on the air, and where others' alerts among it have yet to expire. */
  heard: { locations: string[]; panel: ReactNode } | undefined;
}

function Alerts({ alerts, heard }: Props & { alerts: AlertInForce[] }): ReactNode {
  const { plan } = useDraft();
  const now = useNow(10_000);
  const entries = alerts
    .filter(({ expiresAt }) => new Date(expiresAt) > now)
    .map((alert) => ({ alert, status: statusOf(alert) }))
    .sort((a, b) => STATUS_KINDS.indexOf(a.status.kind) - STATUS_KINDS.indexOf(b.status.kind));
  const places = entries.flatMap(({ alert }) => statusByPlace(alert));
  const areaOf = (kind: Status['kind']): string[] => [
    ...new Set(places.flatMap((part) => (part.kind === kind ? part.locations : []))),
  ];
  const heardArea = heard?.locations ?? [];
  const layers = [
    { label: 'Heard on the air, not expired', locations: heardArea, tone: 'info' as const },
    { label: 'May not have aired in full', locations: areaOf('doubtful'), tone: 'warning' as const },
    { label: 'In force', locations: areaOf('in-force'), tone: 'selected' as const },
  ].filter(({ locations }) => locations.length > 0);

  return (
    <Columns>
      <Stack>
        {entries.length === 0 && <Empty>No alert {heardArea.length > 0 && 'from this studio '}is in force.</Empty>}
        {entries.map((entry) => (
          <Card key={entry.alert.id} {...entry} />
        ))}
        {heard?.panel}
      </Stack>
      <div className={styles.map}>
        <AreaMap geography={plan.geography} label="Where alerts are in force" layers={layers} />
      </div>
    </Columns>
  );
}

export function Board({ heard }: Props): ReactNode {
  const { plan, draft } = useDraft();
  const query = useApi(listAlertsInForce, { query: { mode: draft.mode, plan: plan.id } });
  return <Loaded query={query}>{(alerts) => <Alerts alerts={alerts} heard={heard} />}</Loaded>;
}
