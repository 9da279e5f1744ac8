import type { ReactNode } from 'react';
import type { FieldValues, Path, RegisterOptions, UseFormRegisterReturn, UseFormReturn } from 'react-hook-form';
import { Button } from './button';
import { Row } from './layout';
import styles from './layout.module.css';
import { FailureNotice } from './notice';

/** Spread on a field: registers it and shows its fault. */
export function bind<Values extends FieldValues, Parsed>(
  form: UseFormReturn<Values, unknown, Parsed>,
  name: Path<Values>,
  options?: RegisterOptions<Values>,
): UseFormRegisterReturn & { error: string | undefined } {
  return {
    ...form.register(name, options),
    error: form.getFieldState(name, form.formState).error?.message,
  };
}

/** For `bind`, on a field that may be left empty. */
export const OPTIONAL = { setValueAs: (text: string | undefined) => (text?.trim() ? text : undefined) };

interface Props<Values extends FieldValues, Parsed> {
  form: UseFormReturn<Values, unknown, Parsed>;
  onSubmit: (values: Parsed) => void;
  /** The mutation that the form starts. Its refusal is shown, and what was typed stays. */
  action: { isPending: boolean; error: Error | null };
  submit: string;
  onCancel?: () => void;
  children: ReactNode;
}

export function Form<Values extends FieldValues, Parsed>(props: Props<Values, Parsed>): ReactNode {
  const { form, onSubmit, action, submit, onCancel, children } = props;
  return (
    <form className={styles.stack} noValidate onSubmit={(event) => void form.handleSubmit(onSubmit)(event)}>
      {children}
      <FailureNotice error={action.error} />
      <Row>
        <Button type="submit" variant="primary" busy={action.isPending}>
          {submit}
        </Button>
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
      </Row>
    </form>
  );
}
