import type { ReactNode } from 'react';
import { getTrainingRecord } from '@shared/api/training';
import { GUIDED_SCENARIO_ID } from '@shared/training/drill';
import { ButtonLink } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Panel } from '@web/components/page';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

/** Shown until the person has finished a drill. */
export function Welcome(): ReactNode {
  const { person } = useSession();
  const record = useApi(getTrainingRecord, { params: { id: person.id } }).data;
  if (record?.drills.length !== 0) return null;
  return (
    <Panel title="New here?" lead="In two minutes, make an alert and hear it. Nothing reaches the air.">
      <Row>
        <ButtonLink variant="practice" to={`/training/scenarios/${GUIDED_SCENARIO_ID}`}>
          Take the guided drill
        </ButtonLink>
        <ButtonLink to="/training/card">Print your quick card</ButtonLink>
      </Row>
    </Panel>
  );
}
