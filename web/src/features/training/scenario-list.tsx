import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { getTrainingRecord, INSTRUCTORS, listScenarios, type ListedScenario } from '@shared/api/training';
import { describeSeconds } from '@shared/text/words';
import { ButtonLink } from '@web/components/button';
import { Loaded } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { ResultBadge } from './result-badge';

const COLUMNS = ['Scenario', 'Your role', 'Plan', 'Target', 'Your last result'];

export function ScenarioList(): ReactNode {
  const { person, agency } = useSession();
  const instructs = useHolds(INSTRUCTORS);
  const drills = useApi(getTrainingRecord, { params: { id: person.id } }).data?.drills;
  const isForeign = ({ sender }: ListedScenario): number => Number(sender.plan !== agency.plan);

  return (
    <Panel
      title="Scenarios"
      lead="Those under your own plan come first. Every person and incident in them is fictional."
      actions={instructs && <ButtonLink to="/training/write">Write a scenario</ButtonLink>}
    >
      <Loaded query={useApi(listScenarios, {})}>
        {(scenarios) => (
          <Table label="Scenarios" columns={instructs ? [...COLUMNS, ''] : COLUMNS}>
            {scenarios
              .toSorted((a, b) => isForeign(a) - isForeign(b))
              .map(({ id, title, role, planName, targetSeconds, own }) => (
                <tr key={id}>
                  <td>
                    <Link to={`/training/scenarios/${id}`}>{title}</Link>
                  </td>
                  <td>{role}</td>
                  <td>{planName}</td>
                  <td>{describeSeconds(targetSeconds)}</td>
                  <td>
                    <ResultBadge drill={drills?.find(({ scenarioId }) => scenarioId === id)} />
                  </td>
                  {instructs && (
                    <td>
                      <Link to={`/training/write/${id}`} aria-label={`${own ? 'Edit' : 'Adapt'} ${title}`}>
                        {own ? 'Edit' : 'Adapt'}
                      </Link>
                    </td>
                  )}
                </tr>
              ))}
          </Table>
        )}
      </Loaded>
    </Panel>
  );
}
