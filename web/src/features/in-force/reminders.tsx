import { useEffect, useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { letExpire, type Reminder } from '@shared/api/reminders';
import { MINUTE_MS } from '@shared/text/clock';
import { counted } from '@shared/text/words';
import { Button, ButtonLink } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useNow } from '@web/state/now';
import { chime } from '@web/state/sound/monitor';

/** More would push the page off the screen. The next appears as one is answered. */
const MOST_NOTICES = 2;

const WRITING = /^\/(compose|review|follow-up\/)/;

function Due({ reminder, now }: { reminder: Reminder; now: Date }): ReactNode {
  const { alertId, title, expiresAt, allClear } = reminder;
  const leave = useAction(letExpire);
  const [answering, setAnswering] = useState(false);
  const writing = WRITING.test(useLocation().pathname);
  const minutes = Math.ceil((Date.parse(expiresAt) - now.getTime()) / MINUTE_MS);

  useEffect(chime, []);

  const followUp = (kind: string, label: string): ReactNode => (
    <ButtonLink to={`/follow-up/${alertId}/${kind}`} onClick={() => setAnswering(true)}>
      {label}
    </ButtonLink>
  );
  // While she writes the answer, she needs the room more than the question.
  if (answering && writing) return <Notice tone="info">Your alert expires in {counted(minutes, 'minute')}.</Notice>;
  return (
    <Notice
      tone="warning"
      title={`Your alert expires in ${counted(minutes, 'minute')}.`}
      actions={
        <Row>
          {followUp('update', 'Update')}
          {allClear && followUp('all-clear', 'All clear')}
          <Button busy={leave.isPending} onClick={() => leave.mutate({ params: { id: alertId } })}>
            Let it expire
          </Button>
        </Row>
      }
    >
      {title}. {leave.error?.message}
    </Notice>
  );
}

/** On every page of every device at which the sender is signed in, in either mode. */
export function Reminders({ reminders }: { reminders: Reminder[] }): ReactNode {
  const now = useNow(5000);
  return reminders
    .filter(({ remindAt, expiresAt }) => new Date(remindAt) <= now && now < new Date(expiresAt))
    .slice(0, MOST_NOTICES)
    .map((reminder) => <Due key={reminder.alertId} reminder={reminder} now={now} />);
}
