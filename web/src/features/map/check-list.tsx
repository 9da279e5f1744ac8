import { memo, useDeferredValue, useState, type ReactNode } from 'react';
import { moveFocus } from './move-focus';
import styles from './picker.module.css';

export interface Row {
  id: string;
  name: string;
  /** Set small, after the name. */
  detail: string;
  checked: boolean;
  disabled: boolean;
}

/** More than a screen shows. The rest follow just after the first frame, or at once if the keyboard comes first. */
const FIRST_ROWS = 40;

function idOf(target: EventTarget): string | undefined {
  return target instanceof Element ? target.closest('label')?.dataset.id : undefined;
}

/** The list hears every change, so a row holds no callback and is drawn again only when it differs. */
const CheckRow = memo(function CheckRow({ id, name, detail, checked, disabled, tabStop }: Row & { tabStop: boolean }) {
  return (
    <label className={styles.row} data-id={id}>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        tabIndex={tabStop ? 0 : -1}
        onChange={() => undefined}
      />
      <span>{name}</span> <small>{detail}</small>
    </label>
  );
});

interface Props {
  label: string;
  rows: readonly Row[];
  onToggle: (id: string) => void;
  onPoint: (id: string | undefined) => void;
}

/** Check boxes that take one stop of the Tab key between them. The arrow keys move within. */
export function CheckList({ label, rows, onToggle, onPoint }: Props): ReactNode {
  const [lastFocused, setLastFocused] = useState<string>();
  const whole = useDeferredValue(true, false) || lastFocused !== undefined;
  const enabled = rows.filter(({ disabled }) => !disabled);
  const tabStop = enabled.find(({ id }) => id === lastFocused) ?? enabled[0];
  return (
    <div
      className={styles.list}
      role="group"
      aria-label={label}
      onKeyDown={moveFocus}
      onChange={({ target }) => onToggle(idOf(target) ?? '')}
      onFocus={({ target }) => {
        setLastFocused(idOf(target));
        onPoint(idOf(target));
      }}
      onBlur={() => onPoint(undefined)}
      onPointerOver={({ target }) => onPoint(idOf(target))}
      onPointerLeave={() => onPoint(undefined)}
    >
      {(whole ? rows : rows.slice(0, FIRST_ROWS)).map((row) => (
        <CheckRow key={row.id} {...row} tabStop={row === tabStop} />
      ))}
    </div>
  );
}
