import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { applyAmendment, previewAmendment } from '@shared/api/plan-changes';
import { basisSchema, type Amendment } from '@shared/plans/amendment';
import { editSchema, type Edit } from '@shared/plans/edit';
import type { Plan } from '@shared/plans/plan';
import { Choice } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { BasisFields } from './basis-fields';
import { ChangeDialog } from './change-dialog';
import { AuthorityFields } from './edit/authority-fields';
import { CalendarFields } from './edit/calendar-fields';
import { CodeListFields, EventFields } from './edit/code-fields';
import { DetailsFields } from './edit/details-fields';
import type { CountyPicking, Editor } from './edit/editor';
import { MessageFields } from './edit/message-fields';
import { AreaFields, StationFields } from './edit/station-fields';

export type Basis = Omit<Amendment, 'changes'>;

const SUBJECTS: Record<Edit['kind'], string> = {
  authority: 'an authority',
  area: 'an area',
  station: 'a station',
  codes: 'the list of codes',
  event: 'when to use a code',
  message: 'the message and scripts',
  calendar: 'the test calendar',
  details: 'the plan’s particulars',
};

function PartFields({
  edit,
  picker,
  ...rest
}: Omit<Editor<object>, 'value'> & { edit: Edit; picker: CountyPicking }): ReactNode {
  if (!edit.to) return null;
  switch (edit.kind) {
    case 'authority':
      return <AuthorityFields {...rest} value={edit.to} isNew={!edit.was} />;
    case 'area':
      return <AreaFields {...rest} value={edit.to} picker={picker} />;
    case 'station':
      return <StationFields {...rest} value={edit.to} picker={picker} />;
    case 'codes':
      return <CodeListFields {...rest} value={edit.to} />;
    case 'event':
      return <EventFields {...rest} value={edit.to} />;
    case 'message':
      return <MessageFields {...rest} value={edit.to} />;
    case 'calendar':
      return <CalendarFields {...rest} value={edit.to} />;
    case 'details':
      return <DetailsFields {...rest} value={edit.to} />;
  }
}

interface Props {
  plan: Plan;
  opening: Edit;
  basis: Basis;
  picker: CountyPicking;
  onApplied: (basis: Basis) => void;
  onClose: () => void;
}

export function EditDialog({ plan, opening, basis, picker, onApplied, onClose }: Props): ReactNode {
  const form = useForm({ resolver: zodResolver(basisSchema), defaultValues: basis });
  const [edit, setEdit] = useState(opening);
  const [removing, setRemoving] = useState(false);
  const preview = useAction(previewAmendment);
  const apply = useAction(applyAmendment, () => onApplied(form.getValues()));
  const was = 'was' in opening ? opening.was : undefined;
  const title = 'was' in opening && !was ? `Add ${SUBJECTS[edit.kind]}` : `Edit ${was?.name ?? SUBJECTS[edit.kind]}`;

  // As the server will read it: a key that has been emptied is left out.
  const parsed = editSchema.safeParse(JSON.parse(JSON.stringify(removing ? { ...edit, to: undefined } : edit)));
  const issues = form.formState.isSubmitted ? (parsed.error?.issues ?? []) : [];
  const fault = (path: string): string | undefined =>
    issues.find((issue) => `${issue.path.join('.')}.`.startsWith(`to.${path}.`))?.message;
  const set = (change: object): void => setEdit((last) => ({ ...last, to: { ...last.to, ...change } }) as Edit);
  const submit = (given: Basis): void => {
    if (parsed.success) preview.mutate({ params: { id: plan.id }, body: { ...given, changes: [parsed.data] } });
  };

  return (
    <ChangeDialog {...{ title, preview, apply, onClose }}>
      <Form form={form} action={preview} submit="Preview the change" onSubmit={submit} onCancel={onClose}>
        {!removing && <PartFields {...{ plan, edit, picker, set, fault }} />}
        {was && (
          <Choice
            label={`Remove ${was.name} from the plan`}
            checked={removing}
            onChange={({ target }) => setRemoving(target.checked)}
          />
        )}
        <BasisFields field={(name) => bind(form, name)} />
        {issues.length > 0 && (
          <Notice tone="warning">Something above is missing or wrong. It is marked where it stands.</Notice>
        )}
      </Form>
    </ChangeDialog>
  );
}
