import type { ReactNode } from 'react';
import styles from './table.module.css';

/** A phone has room for this many side by side. */
const MOST_COLUMNS_ON_A_PHONE = 4;

interface Props {
  label: string;
  columns: readonly string[];
  /** The rows. */
  children: ReactNode;
}

export function Table({ label, columns, children }: Props): ReactNode {
  const isWide = columns.length > MOST_COLUMNS_ON_A_PHONE;
  const headings = Object.fromEntries(columns.map((name, index) => [`--heading-${index + 1}`, JSON.stringify(name)]));
  return (
    // A table that scrolls sideways must be reachable by keyboard.
    <div role="group" aria-label={label} tabIndex={0} className={styles.scroller}>
      <table aria-label={label} className={styles.table} data-wide={isWide || undefined} style={headings}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column || <span className="visually-hidden">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
