import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { whoseTurn } from '@shared/plans/required-tests/turn';
import { describeWindow, monthlyTurn, monthName } from '@shared/plans/required-tests/window';
import { describePeriod } from '@shared/same/period';
import { capitalized } from '@shared/text/words';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { Cited } from './cited';
import { EditButton } from './edit/edit-button';

export function TestRules({ plan }: { plan: Plan }): ReactNode {
  const { periods, monthly } = plan.tests;
  const turns = monthly?.turns ?? [1, 2].map((month) => monthlyTurn(plan, month).turn);
  return (
    <Panel
      id="tests"
      title="Tests"
      actions={<EditButton edit={{ kind: 'calendar', to: { periods, monthly } }}>Edit the calendar</EditButton>}
      lead={`The monthly test’s calendar, from ${monthlyTurn(plan, 1).citation.source}. Its hours are local time.`}
    >
      <Table label="Monthly test calendar" columns={['Months', 'When', 'Who sends it']}>
        {turns.map((turn) => (
          <tr key={turn.months.join()}>
            <th scope="row">{turn.months.map((month) => monthName(month).slice(0, 3)).join(', ')}</th>
            <td>{capitalized(describeWindow(turn))}</td>
            <td>
              {capitalized(whoseTurn(plan, turn))} <small>{turn.note}</small>
            </td>
          </tr>
        ))}
      </Table>
      {periods && (
        <p>
          <Cited section={periods.section}>
            {periods.RMT && `The monthly test’s period is ${describePeriod(periods.RMT)}. `}
            {periods.RWT && `The weekly test’s period is ${describePeriod(periods.RWT)}.`}
          </Cited>
        </p>
      )}
    </Panel>
  );
}
