import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Navigate, useLocation, useSearchParams } from 'react-router';
import { goesTo } from '@shared/alert/channel';
import { AreaPicker, ComposerTools, WordFields, type ComposerProps } from '@web/app/composer-parts';
import { AuthorityFields } from '@web/features/compose/authority-fields';
import { ChannelFields } from '@web/features/compose/channel-fields';
import { EventFields } from '@web/features/compose/event-fields';
import { FindingNotice } from '@web/features/compose/finding-notice';
import { Verdict } from '@web/features/compose/verdict';
import { InForceList } from '@web/features/in-force/in-force-list';
import { ThumbControls } from '@web/features/map/thumb-controls';
import { TemplateFields } from '@web/features/templates/template-fields';
import { useDraft } from '@web/state/draft';
import styles from './composer.module.css';
import { addressOf, stepIn, stepOf, unfinishedSteps } from './steps';

/** The composer's fields, a step at a time. All stay on the page, so that the map keeps its view and the words their end time. */
export function Composer({ notices, onOpen }: ComposerProps): ReactNode {
  const { plan, draft, result } = useDraft();
  const [query] = useSearchParams();
  const { key } = useLocation();
  const named = stepIn(query);
  // An address with no step opens at the first unfinished one, and stays there if she finishes it before it is named.
  const arrival = { key, step: unfinishedSteps(draft, result.findings)[0] ?? 'Words' };
  const [arrived, setArrived] = useState(arrival);
  if (arrived.key !== key) setArrived(arrival);
  const step = named ?? arrived.step;
  const insist = query.has('insist');
  const verdict = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (insist) verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [insist, key]);

  const shownVerdict = (
    <div ref={verdict} className={styles.verdict}>
      <Verdict insist={insist} />
    </div>
  );
  return (
    <div className={styles.composer}>
      {!named && <Navigate to={addressOf(step)} replace />}
      <div className={styles.notices}>
        {notices}
        {insist &&
          step === 'Where' &&
          result.findings
            .filter((finding) => stepOf(finding) === step)
            .map((finding) => <FindingNotice key={finding.message} planId={plan.id} finding={finding} />)}
      </div>
      <section aria-label="Where" hidden={step !== 'Where'} className={styles.where}>
        <AreaPicker thumbControls={ThumbControls} />
      </section>
      <section aria-label="What" hidden={step !== 'What'} className={styles.fields}>
        <div className={styles.tools}>
          <ComposerTools onOpen={onOpen} />
        </div>
        <InForceList />
        <div className={styles.low}>
          <ChannelFields />
          <EventFields />
          {goesTo(draft, 'eas') && <AuthorityFields />}
        </div>
        {step === 'What' && shownVerdict}
      </section>
      <section aria-label="Words" hidden={step !== 'Words'} className={styles.fields}>
        <TemplateFields />
        <WordFields />
        {step === 'Words' && shownVerdict}
      </section>
    </div>
  );
}
