import { useId, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './field.module.css';

interface Labelled {
  label: string;
  hint?: ReactNode;
  error?: string | undefined;
  className?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'className' | 'aria-describedby' | 'aria-invalid'>;

function Field({
  label,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        className: styles.control,
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': error !== undefined,
      })}
      {note && (
        <small id={`${id}-note`} className={classNames(error !== undefined && styles.error)}>
          {note}
        </small>
      )}
    </div>
  );
}

export function TextField({ label, hint, error, className, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  return <Field {...{ label, hint, error, className }}>{(control) => <input {...control} {...input} />}</Field>;
}

export function TextAreaField({
  label,
  hint,
  error,
  className,
  ...area
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return <Field {...{ label, hint, error, className }}>{(control) => <textarea {...control} {...area} />}</Field>;
}

export function SelectField({
  label,
  hint,
  error,
  className,
  ...select
}: Labelled & ComponentProps<'select'>): ReactNode {
  return <Field {...{ label, hint, error, className }}>{(control) => <select {...control} {...select} />}</Field>;
}

/** A checkbox, or with `type="radio"` a radio button. */
export function Choice({ label, ...input }: { label: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.choice}>
      <input type="checkbox" {...input} />
      <span>{label}</span>
    </label>
  );
}

export function ChoiceGroup({ label, hint, error, children }: Labelled & { children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.group}>
      <legend>{label}</legend>
      {children}
      {(error ?? hint) && <small className={classNames(error !== undefined && styles.error)}>{error ?? hint}</small>}
    </fieldset>
  );
}
