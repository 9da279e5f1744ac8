import type { ReactNode } from 'react';
import { TURN_STATIONS, WEEKDAYS, type Turn } from '@shared/plans/required-tests/schedule';
import { whoseTurn } from '@shared/plans/required-tests/turn';
import { monthlyTurn, monthName } from '@shared/plans/required-tests/window';
import { describePeriod } from '@shared/same/period';
import { listAll } from '@shared/text/words';
import { CheckGrid } from '@web/components/check-grid';
import { Choice, SelectField, TextField } from '@web/components/field';
import { FieldRow } from '@web/components/layout';
import { authorityOptions, several, text, type Editor, type Part } from './editor';
import { Entries } from './entries';
import { NEW } from './openings';

const MONTHS = Array.from({ length: 12 }, (_, index) => [index + 1, monthName(index + 1)] as const);
const USUAL_PERIODS = [15, 30, 45, 60, 90, 120];
const CLOCK_HINT = 'As 08:30 or 22:15, or “sunset”.';

function TurnFields(editor: Editor<Turn>): ReactNode {
  const { plan, value, set } = editor;
  const chooseWeek = (week: string): void =>
    set({
      week: week === 'first-full' ? week : undefined,
      nth: Number(week) || undefined,
      weekday: Number(week) ? (value.weekday ?? 'Wednesday') : value.weekday,
    });
  return (
    <>
      <CheckGrid short label="Months" options={MONTHS} {...several(editor, 'months', 'required')} />
      <CheckGrid
        label="Who sends it"
        options={authorityOptions(plan)}
        {...several(editor, 'originators', 'required')}
      />
      <FieldRow>
        <SelectField
          label="Week"
          value={value.week ?? value.nth ?? ''}
          onChange={({ target }) => chooseWeek(target.value)}
        >
          <option value="">Any</option>
          <option value="first-full">First full Sunday to Saturday</option>
          {['first', 'second', 'third', 'fourth'].map((word, index) => (
            <option key={word} value={index + 1}>
              The month’s {word} such day
            </option>
          ))}
        </SelectField>
        <SelectField label="Day" {...text(editor, 'weekday')}>
          <option value="" disabled={value.nth !== undefined}>
            Any
          </option>
          {WEEKDAYS.map((day) => (
            <option key={day}>{day}</option>
          ))}
        </SelectField>
        <SelectField label="By or through" {...text(editor, 'station')}>
          <option value="">Any station</option>
          {TURN_STATIONS.map((role) => (
            <option key={role}>{role}</option>
          ))}
        </SelectField>
      </FieldRow>
      <FieldRow>
        <TextField label="From" hint={CLOCK_HINT} {...text(editor, 'from', 'required')} />
        <TextField label="Until" hint={CLOCK_HINT} {...text(editor, 'until', 'required')} />
        <TextField label="Note" {...text(editor, 'note')} />
      </FieldRow>
    </>
  );
}

export function CalendarFields({ plan, value: { periods, monthly }, set, fault }: Editor<Part<'calendar'>>): ReactNode {
  const startingTurns = plan.tests.monthly ?? { ...NEW, turns: [1, 2].map((month) => monthlyTurn(plan, month).turn) };
  function setPeriod(code: 'RMT' | 'RWT', minutes: number): void {
    const next = { ...NEW, ...periods, [code]: minutes || undefined };
    set({ periods: (next.RMT ?? next.RWT) ? next : undefined });
  }
  return (
    <>
      <FieldRow>
        {(['RMT', 'RWT'] as const).map((code) => (
          <SelectField
            key={code}
            label={`Period of the ${code === 'RMT' ? 'monthly' : 'weekly'} test`}
            value={periods?.[code] ?? ''}
            onChange={({ target }) => setPeriod(code, Number(target.value))}
          >
            <option value="">The sender’s choice</option>
            {[...new Set([...USUAL_PERIODS, periods?.[code] ?? []].flat())].map((minutes) => (
              <option key={minutes} value={minutes}>
                {describePeriod(minutes)}
              </option>
            ))}
          </SelectField>
        ))}
      </FieldRow>
      <Choice
        label="The plan has a calendar of its own, in place of the federal hours"
        checked={monthly !== undefined}
        onChange={({ target }) => set({ monthly: target.checked ? startingTurns : undefined })}
      />
      {monthly && (
        <Entries<Turn>
          plan={plan}
          noun="turn"
          entries={monthly.turns}
          blank={{ months: [], originators: [], from: '08:30', until: 'sunset' }}
          onChange={(turns) => set({ monthly: turns.length > 0 ? { ...monthly, turns } : undefined })}
          fault={(path) => fault(`monthly.turns.${path}`)}
          summary={(turn) =>
            `${listAll(turn.months.toSorted((a, b) => a - b).map(monthName)) || 'No month yet'}: ${whoseTurn(plan, turn)}`
          }
          fields={(turn) => <TurnFields {...turn} />}
        />
      )}
    </>
  );
}
