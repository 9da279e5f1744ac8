import type { ReactNode } from 'react';
import styles from './table.module.css';

interface Props {
  label: string;
  columns: readonly string[];
  /** The rows. */
  children: ReactNode;
}

export function Table({ label, columns, children }: Props): ReactNode {
  return (
    // A table that scrolls sideways must be reachable by keyboard.
    <div role="group" aria-label={label} tabIndex={0} className={styles.scroller}>
      <table aria-label={label} className={styles.table}>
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
