import { CalendarPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Sender } from '@shared/alert/draft';
import { getPlan, listPlans } from '@shared/api/plans';
import { writeCalendarFile } from '@shared/plans/required-tests/calendar-file';
import { senderTimeZone } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { whoseTurn } from '@shared/plans/required-tests/turn';
import { nextMonthlyTests, type MonthlyTest, type TestDay } from '@shared/plans/required-tests/calendar';
import { describeWindow, monthName } from '@shared/plans/required-tests/window';
import { capitalized } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { SelectField } from '@web/components/field';
import { saveFile } from '@web/components/files';
import { Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { useApi } from '@web/state/api';
import styles from './test-calendar.module.css';

const NO_SUNSET = { 'stays-up': 'The sun does not set', 'stays-down': 'The sun does not rise' };
const DAY = new Intl.DateTimeFormat('en-US', { weekday: 'short', month: 'short', day: 'numeric', timeZone: 'UTC' });

function clockIn(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { hour: 'numeric', minute: '2-digit', timeZone, timeZoneName: 'short' });
}

/** "Eastern Time". */
function zoneName(timeZone: string, now: Date): string {
  const parts = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longGeneric' }).formatToParts(now);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? timeZone;
}

function describeSunset({ sunset }: TestDay, clock: Intl.DateTimeFormat): string {
  return sunset.sun === 'sets' ? clock.format(sunset.at) : NO_SUNSET[sunset.sun];
}

/** The first and the last day's value, or the one where they agree. */
function ends(days: TestDay[], describe: (day: TestDay) => string): string {
  return [...new Set([...days.slice(0, 1), ...days.slice(-1)].map(describe))].join(' – ');
}

function titleOf({ month }: MonthlyTest): string {
  return `${monthName(Number(month.slice(5)))} ${month.slice(0, 4)}`;
}

function MonthDialog(props: { test: MonthlyTest; clock: Intl.DateTimeFormat; onClose: () => void }): ReactNode {
  const { test, clock, onClose } = props;
  return (
    <Dialog wide title={`Monthly test, ${titleOf(test)}`} onClose={onClose}>
      <p>
        <q>{test.script}</q>
      </p>
      <small>
        {test.turn.note} ({test.citation.source})
      </small>
      <Table label="Days and hours" columns={['Day', 'Hours', 'Sunset']}>
        {test.days.map((day) => (
          <tr key={day.date}>
            <th scope="row">{DAY.format(new Date(day.date))}</th>
            <td>{day.spans.map(({ start, end }) => `${clock.format(start)} – ${clock.format(end)}`).join(', and ')}</td>
            <td>{describeSunset(day, clock)}</td>
          </tr>
        ))}
      </Table>
    </Dialog>
  );
}

function Months({ plan, sender, now }: { plan: Plan; sender: Sender; now: Date }): ReactNode {
  const [opened, open] = useState<MonthlyTest>();
  const clock = clockIn(senderTimeZone(plan, sender));
  return (
    <>
      <Table label="The next twelve monthly tests" columns={['Month', 'Days', 'Window', 'Sunset', 'Who sends it', '']}>
        {nextMonthlyTests(plan, sender, now).map((test) => (
          <tr key={test.month} className={styles.month}>
            <th scope="row">{titleOf(test)}</th>
            <td>{ends(test.days, ({ date }) => DAY.format(new Date(date)))}</td>
            <td className={styles.window}>{capitalized(describeWindow(test.turn))}</td>
            <td>{ends(test.days, (day) => describeSunset(day, clock))}</td>
            <td className={styles.wraps}>
              {capitalized(whoseTurn(plan, test.turn))} {test.ours && <Badge tone="info">You</Badge>}
            </td>
            <td>
              <Button variant="quiet" aria-label={`Script and hours for ${titleOf(test)}`} onClick={() => open(test)}>
                Script and hours
              </Button>
            </td>
          </tr>
        ))}
      </Table>
      {opened && <MonthDialog test={opened} clock={clock} onClose={() => open(undefined)} />}
    </>
  );
}

/** Opens on the agency's own plan and county, and shows any other on request. */
export function TestCalendar({ own, now }: { own: Sender; now: Date }): ReactNode {
  const [place, setPlace] = useState({ plan: own.plan, county: own.county });
  const plans = useApi(listPlans, {}).data ?? [];
  const query = useApi(getPlan, { params: { id: place.plan } }, { keepPrevious: true });

  return (
    <Loaded query={query}>
      {(plan) => {
        const sender = { ...(plan.id === own.plan ? own : { plan: plan.id, authority: '' }), county: place.county };
        const save = (): void =>
          saveFile(`eas-tests-${plan.id}.ics`, 'text/calendar', writeCalendarFile(plan, sender, now));
        const choosePlan = (id: string): void =>
          setPlace({ plan: id, county: id === own.plan ? own.county : undefined });
        return (
          <Panel
            title="The next twelve monthly tests"
            lead={`Times are the county’s own: ${zoneName(senderTimeZone(plan, sender), now)}.`}
            actions={
              <Row ends>
                <SelectField label="Plan" value={place.plan} onChange={({ target }) => choosePlan(target.value)}>
                  {plans.map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </SelectField>
                <SelectField
                  label="County"
                  value={place.county ?? plan.seat}
                  onChange={({ target }) => setPlace({ ...place, county: target.value })}
                >
                  {plan.geography.counties.map(({ fips, name }) => (
                    <option key={fips} value={fips}>
                      {name}
                    </option>
                  ))}
                </SelectField>
                <Button onClick={save}>
                  <CalendarPlus /> Export as .ics
                </Button>
              </Row>
            }
          >
            <Months plan={plan} sender={sender} now={now} />
          </Panel>
        );
      }}
    </Loaded>
  );
}
