import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { endDrill } from '@shared/api/training';
import { minutesAndSeconds } from '@shared/text/words';
import { GUIDED_SCENARIO_ID, type Drill } from '@shared/training/drill';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useNow } from '@web/state/now';
import { HoldDialog } from './hold-dialog';
import styles from './training.module.css';

const GUIDANCE: Partial<Record<string, string>> = {
  '/compose':
    '1. Choose the county on the map or in its list. 2. Under “What is happening?”, choose Civil Emergency Message. 3. Press Review.',
  '/review': '4. Read who will hear what. 5. Turn your speakers down, and press “Play practice alert”.',
};

function Clock({ drill }: { drill: Drill }): ReactNode {
  const seconds = Math.floor((useNow(1000).getTime() - Date.parse(drill.startedAt)) / 1000);
  return (
    <span role="timer" className={styles.clock}>
      <strong>{minutesAndSeconds(seconds)}</strong> of {minutesAndSeconds(drill.targetSeconds)}
    </span>
  );
}

/** The briefing stays in view, since the trainee copies names and numbers from it. */
export function RunningDrill({ drill }: { drill: Drill }): ReactNode {
  const [briefed, setBriefed] = useState(true);
  const [holding, setHolding] = useState(false);
  const leave = useAction(endDrill, focusPage);
  const { pathname } = useLocation();

  return (
    <section aria-label="Drill" className={styles.bar}>
      <div className={styles.words}>
        <p tabIndex={0} className={styles.briefing}>
          <strong>Fictional drill: {drill.title}.</strong> {briefed && drill.briefing}
        </p>
        {drill.scenarioId === GUIDED_SCENARIO_ID && (
          <p aria-live="polite" className={styles.guidance}>
            {GUIDANCE[pathname] ?? 'Open Compose to go on.'}
          </p>
        )}
        <FailureNotice error={leave.error} />
      </div>
      <Button variant="quiet" aria-label="Briefing" aria-expanded={briefed} onClick={() => setBriefed(!briefed)}>
        {briefed ? <ChevronUp /> : <ChevronDown />}
      </Button>
      <Clock drill={drill} />
      <Button onClick={() => setHolding(true)}>Do not send</Button>
      <Button variant="quiet" onClick={() => leave.mutate({ params: { id: drill.id }, body: { by: 'leaving' } })}>
        Leave drill
      </Button>
      {holding && <HoldDialog drillId={drill.id} onClose={() => setHolding(false)} />}
    </section>
  );
}
