import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { check } from '@shared/plans/check';
import { senderTimeZone } from '@shared/plans/choices';
import { whoseTurn } from '@shared/plans/required-tests/turn';
import { findAuthority, senderStanding } from '@shared/plans/standing';
import {
  monthlyStatus,
  testDraft,
  weeklyStatus,
  type Ledger,
  type TestStatus,
} from '@shared/plans/required-tests/status';
import { localDate, monthlyTurn, type Span } from '@shared/plans/required-tests/window';
import { describeTime } from '@shared/same/describe-header';
import { Button } from '@web/components/button';
import { Columns, Facts, Row } from '@web/components/layout';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useDraft } from '@web/state/draft';

interface Props {
  ledger: Ledger;
}

function Status({ ledger, test, notOurs }: Props & { test: TestStatus; notOurs: string }): ReactNode {
  const time = (at: Date): string => describeTime(at, senderTimeZone(ledger.plan, ledger.sender));
  // "By 12:00 AM" reads as a day too late.
  const deadline = ({ end }: Span): string => time(/12:00\sAM/.test(time(end)) ? new Date(end.getTime() - 1) : end);
  const line = (badge: ReactNode, words: string): ReactNode => (
    <>
      {badge} {words}
    </>
  );
  switch (test.status) {
    case 'done':
      return line(<Badge tone="good">Done</Badge>, `Sent ${time(test.at)}.`);
    case 'upcoming':
      return line(<Badge tone="info">Coming up</Badge>, `Due from ${time(test.window.start)}.`);
    case 'due':
      return line(<Badge tone="warning">Due</Badge>, `By ${deadline(test.window)}.`);
    case 'missed':
      return line(
        <Badge tone="failed">Missed</Badge>,
        `None is in your log, and it was due by ${deadline(test.window)}.`,
      );
    case 'unrecorded':
      return line(<Badge>Not known</Badge>, 'It was due before your log began.');
    case 'replaced':
      return line(<Badge>Not needed</Badge>, 'The monthly test takes its place.');
    case 'not-ours':
      return line(<Badge>Not yours</Badge>, notOurs);
  }
}

/** Fills in the draft and opens it. Sending is still a person's own act, on the review page. */
function Prepare({ ledger, event, children }: Props & { event: 'RWT' | 'RMT'; children: string }): ReactNode {
  const { draft, start } = useDraft();
  const navigate = useNavigate();
  if (senderStanding(ledger.plan, ledger.sender, event).kind !== 'allowed') return null;
  const prepare = (): void => {
    const test = testDraft(ledger, event);
    const { verdict } = check(ledger.plan, { ...test, mode: draft.mode }, ledger);
    start(test);
    void navigate(verdict === 'allowed' ? '/review' : '/compose');
  };
  return (
    <Row>
      <Button onClick={prepare}>{children}</Button>
    </Row>
  );
}

export function TestStatuses({ ledger }: Props): ReactNode {
  const { plan, sender, now } = ledger;
  const { turn } = monthlyTurn(plan, localDate(plan, sender, now).month);
  const [thisWeek, monthly] = [weeklyStatus(ledger), monthlyStatus(ledger)];
  const notWeekly = 'The plan does not have your agency send it.';
  const authority = findAuthority(plan, sender.authority);
  const shared = turn.originators.length > 1 || authority?.local === true || authority?.originator === 'EAS';

  return (
    <Columns>
      <Panel title="Weekly test">
        <Facts
          facts={{
            'This week': <Status ledger={ledger} test={thisWeek} notOurs={notWeekly} />,
            'Last week': thisWeek.status !== 'not-ours' && (
              <Status ledger={ledger} test={weeklyStatus(ledger, 1)} notOurs={notWeekly} />
            ),
          }}
        />
        <Prepare ledger={ledger} event="RWT">
          Prepare the weekly test
        </Prepare>
      </Panel>
      <Panel title="Monthly test">
        <Facts
          facts={{
            'This month': (
              <Status ledger={ledger} test={monthly} notOurs={`It is the turn of ${whoseTurn(plan, turn)}.`} />
            ),
            Note: shared && 'window' in monthly && 'Other agencies share this turn, and one of them may send it.',
          }}
        />
        <Prepare ledger={ledger} event="RMT">
          Prepare the monthly test
        </Prepare>
      </Panel>
    </Columns>
  );
}
