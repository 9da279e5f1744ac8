import { memo, useDeferredValue, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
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

const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>('input:enabled')];
  const from = boxes.findIndex((box) => box === event.target);
  boxes[Math.max(0, Math.min(boxes.length - 1, from + step))]?.focus();
}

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
  ref?: Ref<HTMLDivElement>;
}

/** Check boxes that take one stop of the Tab key between them. The arrow keys move within. */
export function CheckList({ label, rows, onToggle, onPoint, ref }: Props): ReactNode {
  const [lastFocused, setLastFocused] = useState<string>();
  const whole = useDeferredValue(true, false) || lastFocused !== undefined;
  const enabled = rows.filter(({ disabled }) => !disabled);
  const tabStop = enabled.find(({ id }) => id === lastFocused) ?? enabled[0];
  return (
    <div
      ref={ref}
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
