import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { eventRules } from '@shared/plans/rule-words';
import { eventName } from '@shared/same/event-codes';
import { Empty } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { CitedItems } from './cited';
import { EditButton } from './edit/edit-button';
import { eventEdit } from './edit/openings';
import styles from './plan.module.css';

export function EventRules({ plan }: { plan: Plan }): ReactNode {
  const events = Object.entries(plan.events);
  return (
    <Panel
      id="events"
      title="When to use each code"
      actions={<EditButton edit={eventEdit(plan, '')}>Add a rule for a code</EditButton>}
    >
      {events.length === 0 && <Empty>This copy of the plan sets no criteria for any one code.</Empty>}
      <div className={styles.entries}>
        {events.map(([code, rule]) => (
          <article key={code} id={`event-${code}`}>
            <div>
              <h3>
                {eventName(code)} <code>{code}</code>
              </h3>
              <EditButton edit={eventEdit(plan, code)} of={`when to use ${code}`} />
            </div>
            <ul>
              <CitedItems rules={eventRules(rule)} />
            </ul>
          </article>
        ))}
      </div>
    </Panel>
  );
}
