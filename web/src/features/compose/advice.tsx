import { useQuery } from '@tanstack/react-query';
import { Lightbulb } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { advise } from '@shared/advice/advise';
import { gazetteerQuery } from '@web/components/map/map-queries';
import { useDraft } from '@web/state/draft';
import styles from './advice.module.css';

/** Quieter than a finding, and not announced, since it changes with every word that is typed. */
export function Advice(): ReactNode {
  const { plan, draft } = useDraft();
  const settled = useDeferredValue(draft);
  const towns = useQuery(gazetteerQuery(plan.state)).data?.towns;
  const advice = useMemo(() => advise(plan.geography, settled, towns), [plan, settled, towns]);
  if (advice.length === 0) return null;
  return (
    <div role="note" aria-label="Advice on the words" className={styles.advice}>
      <Lightbulb />
      <ul>
        {advice.map(({ kind, message }) => (
          <li key={message} data-kind={kind}>
            {message}{' '}
          </li>
        ))}
      </ul>
    </div>
  );
}
