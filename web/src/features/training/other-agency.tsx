import { useRef, type ReactNode } from 'react';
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
  const status = useRef<HTMLParagraphElement>(null);
  const simulate = useAction(simulateAnswer, () => status.current?.focus());
  return (
    <Panel title="The other agency">
      <Loaded query={useApi(getRequest, { params: { id: requestId } })}>
        {(request) => (
          <>
            <p ref={status} role="status" tabIndex={-1}>
              {isOpen(request)
                ? `An instructor can play ${request.to.name} from the Requests page, or the studio can.`
                : describeStatus(request)}
            </p>
            <Row>
              {isOpen(request) && (
                <Button
                  variant="practice"
                  busy={simulate.isPending}
                  onClick={() => simulate.mutate({ params: { id: drillId } })}
                >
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
