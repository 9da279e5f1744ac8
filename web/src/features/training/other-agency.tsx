import type { ReactNode } from 'react';
import { getRequest } from '@shared/api/requests';
import { simulateAnswer } from '@shared/api/training';
import { describeStatus, isOpen } from '@shared/requests/progress';
import { Button, ButtonLink } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';

/** What became of the request that ended a drill. */
export function OtherAgency({ drillId, requestId }: { drillId: string; requestId: string }): ReactNode {
  const simulate = useAction(simulateAnswer);
  return (
    <Panel title="The other agency">
      <Loaded query={useApi(getRequest, { params: { id: requestId } })}>
        {(request) => (
          <>
            <p role="status">
              {isOpen(request)
                ? `An instructor can play ${request.to.name} from the Requests page, or the studio can.`
                : describeStatus(request)}
            </p>
            <Row>
              {isOpen(request) && (
                <Button variant="practice" onClick={() => simulate.mutate({ params: { id: drillId } })}>
                  Simulate the answer
                </Button>
              )}
              <ButtonLink to={`/requests/${requestId}`}>Open the request</ButtonLink>
            </Row>
          </>
        )}
      </Loaded>
      <FailureNotice error={simulate.error} />
    </Panel>
  );
}
