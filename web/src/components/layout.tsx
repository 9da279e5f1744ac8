import type { ComponentProps, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './layout.module.css';

export function Stack({ className, ...div }: ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.stack, className)} {...div} />;
}

/** Things side by side, wrapping when they must. `ends` lines fields and buttons up along their bottom edge. */
export function Row({ className, ends, ...div }: { ends?: boolean } & ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.row, ends && styles.ends, className)} {...div} />;
}

/** Equal columns that become one on a narrow screen. `wide` ones do so on an upright tablet already. */
export function Columns({ className, wide, ...div }: { wide?: boolean } & ComponentProps<'div'>): ReactNode {
  return <div className={classNames(styles.columns, wide && styles.wide, className)} {...div} />;
}

/** Short fields of equal width, as many to a line as fit. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.fields}>{children}</div>;
}

/** Named facts, in two columns. One whose value is missing is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className={styles.facts}>
      {Object.entries(facts)
        .filter(([, value]) => Boolean(value))
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
