import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { eventName } from '@shared/same/event-codes';
import { describePeriod } from '@shared/same/period';
import { Empty } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { CitedItems, type CitedRule } from './cited';
import styles from './plan.module.css';

function* rulesOf(rule: Plan['events'][string]): Iterable<CitedRule> {
  const { addedBy, use, caution, criteria, defaults, neverTerminated } = rule;
  if (addedBy) yield [addedBy, 'Added to the list of codes.'];
  if (use) yield [use.section, use.text];
  if (caution) yield [caution.section, caution.text];
  for (const { text } of criteria?.all ?? []) yield [criteria?.section ?? '', `To attest: ${text}`];
  if (defaults?.statewide) yield [defaults.section, 'Goes to the whole state unless the sender chooses otherwise.'];
  if (defaults?.durationMinutes) {
    yield [defaults.section, `Lasts ${describePeriod(defaults.durationMinutes)} unless the sender chooses otherwise.`];
  }
  if (neverTerminated) yield [neverTerminated.section, 'No all clear is sent over EAS.'];
}

export function EventRules({ plan }: { plan: Plan }): ReactNode {
  const events = Object.entries(plan.events);
  return (
    <Panel id="events" title="When to use each code">
      {events.length === 0 && <Empty>This copy of the plan sets no criteria for any one code.</Empty>}
      <div className={styles.entries}>
        {events.map(([code, rule]) => (
          <article key={code} id={`event-${code}`}>
            <h3>
              {eventName(code)} <code>{code}</code>
            </h3>
            <ul>
              <CitedItems rules={rulesOf(rule)} />
            </ul>
          </article>
        ))}
      </div>
    </Panel>
  );
}
