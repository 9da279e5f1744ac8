import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ReadinessLine } from '@shared/api/readiness';
import { ButtonLink } from '@web/components/button';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import styles from './checklist.module.css';
import { useFirstSteps } from './use-first-steps';

/** Shown until every step is done. `sound` is what this workstation can tell. */
export function Checklist({ sound }: { sound: readonly ReadinessLine[] }): ReactNode {
  const steps = useFirstSteps(sound);
  if (!steps || steps.every(({ done }) => done)) return null;
  return (
    <Panel
      title="First steps"
      lead={`${steps.filter(({ done }) => done).length} of ${steps.length} done.`}
      actions={<ButtonLink to="/training/card">Print your quick card</ButtonLink>}
    >
      <ol className={styles.steps}>
        {steps.map(({ title, why, link, done }) => (
          <li key={title}>
            <span>{done ? <Badge tone="good">Done</Badge> : <Badge>To do</Badge>}</span>
            <span>
              <strong>{title}.</strong> {why}
            </span>
            <Link to={link.to}>{link.label}</Link>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
