import type { ReactNode } from 'react';
import type { County } from '@shared/geography/state';
import { eventName } from '@shared/same/event-codes';
import styles from './check-grid.module.css';
import { classNames } from './class-names';
import { Choice, ChoiceGroup } from './field';

type Option<Value> = readonly [value: Value, label: string];

interface Props<Value> {
  label: string;
  hint?: string;
  error?: string | undefined;
  /** For labels of one word. */
  short?: boolean;
  options: readonly Option<Value>[];
  chosen: readonly Value[] | undefined;
  onChange: (chosen: Value[]) => void;
}

/** Any number of choices out of a long list. */
export function CheckGrid<Value extends string | number>({
  options,
  chosen = [],
  onChange,
  short,
  hint,
  ...group
}: Props<Value>): ReactNode {
  const toggle = (value: Value, on: boolean): void =>
    onChange(on ? [...chosen, value] : chosen.filter((each) => each !== value));
  // What is ticked may be scrolled out of sight.
  const count = chosen.length > 0 && `${chosen.length} chosen.`;
  return (
    <ChoiceGroup {...group} hint={[count, hint].filter(Boolean).join(' ')}>
      <div className={classNames(styles.grid, short && styles.short)}>
        {options.map(([value, label]) => (
          <Choice
            key={value}
            label={label}
            checked={chosen.includes(value)}
            onChange={({ target }) => toggle(value, target.checked)}
          />
        ))}
      </div>
    </ChoiceGroup>
  );
}

export function codeOptions(codes: readonly string[]): Option<string>[] {
  return codes.map((code) => [code, `${eventName(code)} (${code})`] as const).sort((a, b) => a[1].localeCompare(b[1]));
}

export function countyOptions(counties: readonly County[]): Option<string>[] {
  return counties.map(({ fips, fullName }) => [fips, fullName]);
}
