import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { listPlanHistory } from '@shared/api/plans';
import type { Plan } from '@shared/plans/plan';
import { Loaded } from '@web/components/loaded';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';

export function PlanHistory({ plan }: { plan: Plan }): ReactNode {
  const history = useApi(listPlanHistory, { params: { id: plan.id } });
  return (
    <Panel id="versions" title="Versions" lead="Each alert records the version that it was checked against.">
      <Loaded query={history}>
        {(versions) => (
          <Table label="Versions" columns={['Version', 'In force from', 'By', 'Change']}>
            {versions.map(({ version, at, person, summary }, index) => (
              <tr key={versions.length - index}>
                <th scope="row">
                  <Link to={`/plans/${plan.id}?version=${version}`}>
                    <samp>{version}</samp>
                  </Link>{' '}
                  {index === 0 && <Badge tone="good">In force</Badge>}
                </th>
                <td>
                  <Time at={at} />
                </td>
                <td>{person}</td>
                <td>{summary}</td>
              </tr>
            ))}
          </Table>
        )}
      </Loaded>
    </Panel>
  );
}
