import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { Panel } from '@web/components/page';
import { Cited } from './cited';
import { EditButton } from './edit/edit-button';
import { detailsEdit } from './edit/openings';

export function PlanDelivery({ plan }: { plan: Plan }): ReactNode {
  const { delivery } = plan;
  return (
    <Panel
      id="delivery"
      title="How alerts reach stations"
      actions={<EditButton edit={detailsEdit(plan)}>Edit the particulars</EditButton>}
    >
      <p>{delivery ? <Cited section={delivery.section}>{delivery.text}</Cited> : 'These rules do not say.'}</p>
      <p>
        The studio does not connect to a state’s own networks or phone lines. It sends by your encoder, its CAP feed and
        your IPAWS account. Agree with your stations which of those they take.
      </p>
    </Panel>
  );
}
