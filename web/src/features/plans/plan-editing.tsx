import { useState, type ReactNode } from 'react';
import type { Edit } from '@shared/plans/edit';
import type { Plan } from '@shared/plans/plan';
import { useHolds } from '@web/state/session';
import { OpenEdit } from './edit/edit-button';
import { EditDialog, type Basis } from './edit-dialog';
import type { CountyPicking } from './edit/editor';

interface Props {
  plan: Plan;
  inForce: boolean;
  picker: CountyPicking;
  children: ReactNode;
}

/** Gives the plan inside it its Edit buttons. One document usually makes several changes, so the last is offered again. */
export function PlanEditing({ plan, inForce, picker, children }: Props): ReactNode {
  const mayChange = useHolds(['host-administrator']) && inForce;
  const [opening, open] = useState<Edit>();
  const [basis, setBasis] = useState<Basis>({ reference: '', date: '' });
  const onClose = (): void => open(undefined);
  function onApplied(used: Basis): void {
    setBasis(used);
    onClose();
  }
  return (
    <OpenEdit value={mayChange ? open : undefined}>
      {children}
      {opening && <EditDialog {...{ plan, opening, basis, picker, onApplied, onClose }} />}
    </OpenEdit>
  );
}
