import type { ReactNode } from 'react';
import { getTrainingRecord } from '@shared/api/training';
import { describeSeconds } from '@shared/text/words';
import { Empty, Loaded } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { SignatureLines } from '@web/components/signature-lines';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { ResultBadge } from './result-badge';

export function TrainingRecord({ personId }: { personId: string }): ReactNode {
  const { agency } = useSession();
  return (
    <Loaded query={useApi(getTrainingRecord, { params: { id: personId } })}>
      {({ name, drills }) => (
        <Panel title={`Training record of ${name}`} lead={agency.name} actions={<PrintButton />}>
          {drills.length === 0 ? (
            <Empty>No drill has been finished yet.</Empty>
          ) : (
            <Table label="Finished drills" columns={['When', 'Scenario', 'Time taken', 'Target', 'Result']}>
              {drills.map((drill) => (
                <tr key={drill.id}>
                  <td>
                    <Time at={drill.startedAt} />
                  </td>
                  <td>{drill.title}</td>
                  <td>{describeSeconds(drill.debrief?.seconds ?? 0)}</td>
                  <td>{describeSeconds(drill.targetSeconds)}</td>
                  <td>
                    <ResultBadge drill={drill} />
                  </td>
                </tr>
              ))}
            </Table>
          )}
          <SignatureLines labels={['Trainee', 'Instructor', 'Date']} />
        </Panel>
      )}
    </Loaded>
  );
}
