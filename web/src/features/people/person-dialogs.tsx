import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm, type UseFormRegisterReturn } from 'react-hook-form';
import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import { ROLE_DUTIES, ROLES } from '@shared/accounts/roles';
import { addPerson, changePerson, resetSignIn } from '@shared/api/people';
import { capitalized } from '@shared/text/words';
import { Dialog } from '@web/components/dialog';
import { Choice, ChoiceGroup, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { NewPasswordField } from '@web/components/new-password-field';
import { useAction } from '@web/state/api';

interface Closable {
  /** `news` says what was done. */
  onDone: (news: string) => void;
  onClose: () => void;
}

function RoleChoices({ error, ...input }: UseFormRegisterReturn & { error: string | undefined }): ReactNode {
  return (
    <ChoiceGroup label="Roles" error={error}>
      {ROLES.map((role) => (
        <Choice key={role} value={role} label={`${capitalized(role)}: ${ROLE_DUTIES[role]}`} {...input} />
      ))}
    </ChoiceGroup>
  );
}

export function AddPersonDialog({ agency: { id, name }, onDone, onClose }: Closable & { agency: Agency }): ReactNode {
  const form = useForm({ resolver: zodResolver(addPerson.body), defaultValues: { roles: [] } });
  const add = useAction(addPerson, () =>
    onDone(`${form.getValues('name')} was added. Pass on the user name and first password: the studio sends no email.`),
  );
  return (
    <Dialog title={`Add a person to ${name}`} onClose={onClose}>
      <Form
        form={form}
        action={add}
        submit="Add person"
        onCancel={onClose}
        onSubmit={(body) => add.mutate({ params: { id }, body })}
      >
        <TextField label="Name" autoComplete="off" {...bind(form, 'name')} />
        <TextField label="User name" autoComplete="off" autoCapitalize="none" {...bind(form, 'username')} />
        <NewPasswordField label="First password" {...bind(form, 'password')} />
        <RoleChoices {...bind(form, 'roles')} />
      </Form>
    </Dialog>
  );
}

export function ChangePersonDialog({ person, onDone, onClose }: Closable & { person: Person }): ReactNode {
  const { id, name, roles, disabled } = person;
  const form = useForm({ resolver: zodResolver(changePerson.body), defaultValues: { name, roles, disabled } });
  const change = useAction(changePerson, () => onDone(`The changes to ${form.getValues('name')} were saved.`));
  return (
    <Dialog title={name} onClose={onClose}>
      <Form
        form={form}
        action={change}
        submit="Save"
        onCancel={onClose}
        onSubmit={(body) => change.mutate({ params: { id }, body })}
      >
        <TextField label="Name" {...bind(form, 'name')} />
        <RoleChoices {...bind(form, 'roles')} />
        <Choice label="Disabled: signed out at once, and cannot sign in" {...form.register('disabled')} />
      </Form>
    </Dialog>
  );
}

export function ResetDialog({ person: { id, name }, onDone, onClose }: Closable & { person: Person }): ReactNode {
  const form = useForm({ resolver: zodResolver(resetSignIn.body) });
  const reset = useAction(resetSignIn, () =>
    onDone(`The sign-in of ${name} was reset. Pass on the new password: the studio sends no email.`),
  );
  return (
    <Dialog title={`Reset the sign-in of ${name}`} onClose={onClose}>
      <Form
        form={form}
        action={reset}
        submit="Reset"
        onCancel={onClose}
        onSubmit={(body) => reset.mutate({ params: { id }, body })}
      >
        <p>This also removes the account’s authenticator and signs it out everywhere.</p>
        <NewPasswordField label="New password" {...bind(form, 'password')} />
      </Form>
    </Dialog>
  );
}
