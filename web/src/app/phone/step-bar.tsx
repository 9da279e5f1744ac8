import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMatch, useNavigate, useSearchParams } from 'react-router';
import { useDraft } from '@web/state/draft';
import styles from './step-bar.module.css';
import { addressOf, stepIn, STEPS, unfinishedSteps } from './steps';

/** Under the thumb. Once the step on screen is done, the one to take next stands out. */
export function StepBar(): ReactNode {
  const { draft, result } = useDraft();
  const navigate = useNavigate();
  const [query] = useSearchParams();
  const current = useMatch('/review') ? 'Review' : stepIn(query);
  const unfinished = unfinishedSteps(draft, result.findings);
  const next = unfinished.some((step) => step === current) ? undefined : (unfinished[0] ?? 'Review');
  const reviewAt = unfinished[0] ? addressOf(unfinished[0], true) : '/review';

  return (
    <nav aria-label="Steps" className={`${styles.steps} screen-only`}>
      {([...STEPS, 'Review'] as const).map((step, index) => {
        const done = step !== 'Review' && !unfinished.includes(step);
        return (
          <button
            key={step}
            type="button"
            aria-current={step === current ? 'step' : undefined}
            aria-description={done ? 'Done' : undefined}
            data-next={(step === next && step !== current) || undefined}
            onClick={() => step !== current && void navigate(step === 'Review' ? reviewAt : addressOf(step))}
          >
            <span aria-hidden>{done ? <Check /> : index + 1}</span>
            {step}
          </button>
        );
      })}
    </nav>
  );
}
