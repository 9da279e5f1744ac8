import { useEffect, type ReactNode } from 'react';
import { Link } from 'react-router';
import { getPlan } from '@shared/api/plans';
import { getDrill, getLatestDrill } from '@shared/api/training';
import { listAll } from '@shared/text/words';
import type { Drill } from '@shared/training/drill';
import { weakTopics, type Debrief } from '@shared/training/marks';
import { ButtonLink } from '@web/components/button';
import { Columns, Facts, Stack } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { AreaMap } from '@web/components/map/area-map';
import { Badge, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { PhonePreview } from '@web/components/phone-preview';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { OtherAgency } from './other-agency';
import { seenDebrief } from './seen-debrief';
import styles from './training.module.css';

function AreasMap({ planId, debrief: { areas, phones } }: { planId: string; debrief: Debrief }): ReactNode {
  const query = useApi(getPlan, { params: { id: planId } });
  const layers = (
    [
      { label: 'Rightly alerted', locations: areas.reached, tone: 'good' },
      { label: 'Missed', locations: areas.missed, tone: 'warning' },
      { label: 'Over-alerted', locations: areas.overAlerted, tone: 'info' },
    ] as const
  ).filter(({ locations }) => locations.length > 0);
  if (layers.length === 0) return null;
  return (
    <div className={styles.map}>
      <Loaded query={query}>
        {({ geography }) => (
          <AreaMap
            geography={geography}
            label="Counties needed and alerted"
            layers={layers}
            shapes={phones?.given.shapes}
          />
        )}
      </Loaded>
    </div>
  );
}

function Marks({ drill, debrief }: { drill: Drill; debrief: Debrief }): ReactNode {
  const planId = drill.sender.plan;
  const weak = weakTopics(debrief);
  const isLatest = useApi(getLatestDrill, {}).data?.drill?.id === drill.id;
  useEffect(() => {
    if (isLatest) seenDebrief.update({ [drill.personId]: drill.id });
  }, [isLatest, drill.personId, drill.id]);

  return (
    <Columns wide>
      <Panel
        title={`Debrief: ${drill.title}`}
        lead={<Time at={drill.startedAt} />}
        actions={<ButtonLink to={`/training/scenarios/${drill.scenarioId}`}>Run it again</ButtonLink>}
      >
        <Notice
          tone={weak.length > 0 ? 'warning' : 'good'}
          title={weak.length > 0 ? `Work on ${listAll(weak).toLowerCase()}.` : 'Passed.'}
        >
          {debrief.lesson}
        </Notice>
        <Table label="Debrief" columns={['Topic', 'What happened', 'Reread']}>
          {debrief.marks.map(({ topic, good, words, source, anchor }) => (
            <tr key={topic}>
              <td>
                <Badge tone={good ? 'good' : 'warning'}>
                  {topic}
                  <span className="visually-hidden">{good ? ': good' : ': to work on'}</span>
                </Badge>
              </td>
              <td>{words}</td>
              <td>{anchor === undefined ? source : <Link to={`/plans/${planId}#${anchor}`}>{source}</Link>}</td>
            </tr>
          ))}
        </Table>
      </Panel>
      <Stack>
        {debrief.requestId && <OtherAgency drillId={drill.id} requestId={debrief.requestId} />}
        <AreasMap planId={planId} debrief={debrief} />
        <Panel title="The words">
          <Facts
            facts={{
              [debrief.held ? 'Your reason' : 'Yours']: debrief.words,
              'A model': debrief.modelMessage !== debrief.words && debrief.modelMessage,
              'Yours, on phones': debrief.phones?.given.phone && <PhonePreview draft={debrief.phones.given} />,
              'A model, on phones': debrief.phones && <PhonePreview draft={debrief.phones.model} />,
            }}
          />
        </Panel>
      </Stack>
    </Columns>
  );
}

export function DebriefView({ drillId }: { drillId: string }): ReactNode {
  return (
    <Loaded query={useApi(getDrill, { params: { id: drillId } })}>
      {(drill) =>
        drill.debrief ? (
          <Marks drill={drill} debrief={drill.debrief} />
        ) : (
          <Empty>
            This drill {drill.status === 'running' ? 'is still running' : 'was left'}, so it has no debrief.
          </Empty>
        )
      }
    </Loaded>
  );
}
