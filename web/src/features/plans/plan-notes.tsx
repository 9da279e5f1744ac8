import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { Panel } from '@web/components/page';
import { CitedItems } from './cited';
import styles from './plan.module.css';

const TITLES = {
  missing: 'What this copy lacks',
  reading: 'Interpretations',
  misprint: 'Misprints',
  rule: 'Other rules',
};

export function PlanNotes({ plan }: { plan: Plan }): ReactNode {
  return (
    <Panel
      id="notes"
      title="Gaps and interpretations"
      lead="The rules here are a summary. The plan’s own text governs."
    >
      <div className={styles.entries}>
        {Object.entries(TITLES).map(([kind, title]) => {
          const notes = plan.notes.filter((note) => note.kind === kind);
          return (
            <article key={kind}>
              <h3>{title}</h3>
              <ul>
                {notes.length === 0 && <li>None recorded.</li>}
                <CitedItems rules={notes.map(({ section, text }) => [section, text])} />
              </ul>
            </article>
          );
        })}
      </div>
    </Panel>
  );
}
