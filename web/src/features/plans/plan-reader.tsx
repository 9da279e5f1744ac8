import { useEffect, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { Plan } from '@shared/plans/plan';
import { Stack } from '@web/components/layout';
import { useSession } from '@web/state/session';
import { AuthorityMatrix } from './authority-matrix';
import { AuthorityRules } from './authority-rules';
import { EventRules } from './event-rules';
import { MessageRules } from './message-rules';
import { PlanDelivery } from './plan-delivery';
import { PlanHistory } from './plan-history';
import { PlanNotes } from './plan-notes';
import styles from './plan.module.css';
import { Stations } from './stations';
import { TestRules } from './test-rules';

const CONTENTS = {
  codes: 'Who may send what',
  authorities: 'Authorities',
  events: 'When to use each code',
  message: 'Message and scripts',
  tests: 'Tests',
  areas: 'Areas and stations',
  delivery: 'How alerts reach stations',
  notes: 'Gaps and interpretations',
  versions: 'Versions',
};

/** Brings the rule that a finding links to into view, and gives it the focus, which also marks it. */
function useAnchor(): void {
  const { hash, key } = useLocation();
  useEffect(() => {
    // The shell moves a new page to its top first.
    const frame = requestAnimationFrame(() => {
      const target = document.getElementById(hash.slice(1));
      target?.setAttribute('tabindex', '-1');
      target?.focus({ preventScroll: true });
      target?.scrollIntoView();
    });
    return () => cancelAnimationFrame(frame);
  }, [hash, key]);
}

export function PlanReader({ plan }: { plan: Plan }): ReactNode {
  const { agency } = useSession();
  const { search } = useLocation();
  useAnchor();
  return (
    <div className={styles.reader}>
      <nav aria-label="Contents" className="screen-only">
        {Object.entries(CONTENTS).map(([hash, label]) => (
          <Link key={hash} to={{ hash, search }} replace>
            {label}
          </Link>
        ))}
      </nav>
      <Stack>
        <AuthorityMatrix plan={plan} viewer={agency} />
        <AuthorityRules plan={plan} />
        <EventRules plan={plan} />
        <MessageRules plan={plan} />
        <TestRules plan={plan} />
        <Stations plan={plan} />
        <PlanDelivery plan={plan} />
        <PlanNotes plan={plan} />
        <PlanHistory plan={plan} />
      </Stack>
    </div>
  );
}
