import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { listPlans } from '@shared/api/plans';
import { fileOf, type Plan } from '@shared/plans/plan';
import { Button } from '@web/components/button';
import { SelectField } from '@web/components/field';
import { saveFile } from '@web/components/files';
import { Row } from '@web/components/layout';
import { useApi } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { AmendDialog } from './amend-dialog';
import { ImportDialog } from './import-dialog';

interface Props {
  /** Differs from the plan's id while the plan that was chosen loads. */
  chosenId: string;
  plan: Plan;
  /** False for an earlier version, which can be read and downloaded but not amended. */
  inForce: boolean;
}

export function PlanActions({ chosenId, plan, inForce }: Props): ReactNode {
  const plans = useApi(listPlans, {}).data ?? [plan];
  const mayChange = useHolds(['host-administrator']) && inForce;
  const [dialog, open] = useState<'amend' | 'import'>();
  const navigate = useNavigate();
  const close = (): void => open(undefined);
  const showVersions = (planId: string): void => {
    close();
    void navigate(`/plans/${planId}#versions`);
  };
  const download = (): void =>
    saveFile(`${plan.id}-${plan.version}.json`, 'application/json', `${JSON.stringify(fileOf(plan), null, 2)}\n`);

  return (
    <Row ends>
      <SelectField label="Plan" value={chosenId} onChange={({ target }) => void navigate(`/plans/${target.value}`)}>
        {plans.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </SelectField>
      <Button onClick={download}>
        <Download /> Download
      </Button>
      {mayChange && (
        <>
          <Button onClick={() => open('amend')}>Amend</Button>
          <Button onClick={() => open('import')}>Import a plan file</Button>
        </>
      )}
      {dialog === 'amend' && <AmendDialog plan={plan} onApplied={() => showVersions(plan.id)} onClose={close} />}
      {dialog === 'import' && <ImportDialog onApplied={showVersions} onClose={close} />}
    </Row>
  );
}
