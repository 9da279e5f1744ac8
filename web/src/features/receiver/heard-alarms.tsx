import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { silenceHeardAlarm } from '@shared/api/heard';
import type { Transmission } from '@shared/heard/heard-alert';
import { nameHeard } from '@shared/heard/read-heard';
import { Button, ButtonLink } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { Time } from '@web/components/time';
import { useAction } from '@web/state/api';
import { useAlarmSound } from '@web/state/sound/use-alarm-sound';

const RECEIVER = '/monitor';

/** On every page, in either mode, until somebody at the agency has seen it. The next appears as one is seen. */
export function HeardAlarms({ alarms: [newest, ...older] }: { alarms: Transmission[] }): ReactNode {
  const { pathname } = useLocation();
  const silence = useAction(silenceHeardAlarm);
  useAlarmSound(newest?.id);
  return (
    newest && (
      <Notice
        tone="failed"
        title="An alert with your station id was heard, and this studio did not send it."
        actions={
          <Row>
            {pathname !== RECEIVER && <ButtonLink to={RECEIVER}>What was heard</ButtonLink>}
            <Button busy={silence.isPending} onClick={() => silence.mutate({ params: { id: newest.id } })}>
              I have seen this
            </Button>
          </Row>
        }
      >
        {nameHeard(newest.header)}, <Time at={newest.heardAt} />.{older.length > 0 && ` And ${older.length} more.`}{' '}
        {silence.error?.message}
      </Notice>
    )
  );
}
