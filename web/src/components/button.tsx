import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';
import styles from './button.module.css';
import { classNames } from './class-names';

interface Look {
  /** `live` and `practice` are for the act itself, in that mode's color. */
  variant?: 'plain' | 'primary' | 'quiet' | 'live' | 'practice';
  large?: boolean;
  className?: string;
}

function lookOf({ variant = 'plain', large, className }: Look): string {
  return classNames(styles.button, styles[variant], large && styles.large, className);
}

interface Props extends Look, ComponentProps<'button'> {
  /** For the time that its own work takes. It ignores presses, but unlike a disabled button it keeps the focus. */
  busy?: boolean;
}

/** Never submits a form unless it is told to. */
export function Button({ variant, large, className, busy, onClick, ...button }: Props): ReactNode {
  return (
    <button
      type="button"
      className={lookOf({ variant, large, className })}
      aria-disabled={busy === true || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...button}
    />
  );
}

/** Add `reloadDocument` for a file that the server sends. */
export function ButtonLink({ variant, large, className, ...link }: Look & LinkProps): ReactNode {
  return <Link className={lookOf({ variant, large, className })} {...link} />;
}
