import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { phoneTexts } from '@shared/alert/phone';
import { criteriaFor, eventChoices } from '@shared/plans/choices';
import { blanksIn } from '@shared/text/blanks';
import { listAll } from '@shared/text/words';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import styles from './compose.module.css';
import { FindingNotice } from './finding-notice';

/** A field that has yet to be filled in is a step to take, not a mistake. */
function stepsLeft(draft: Draft, hasCriteria: boolean): Partial<Record<Finding['field'], string | false>> {
  const texts = Object.values(phoneTexts(draft));
  return {
    phone: texts.some(Boolean) ? blanksIn(texts.join(' ')).length > 0 && 'fill in the blanks' : 'write the phone text',
    event: draft.event === '' && 'choose what is happening',
    locations: draft.locations.length === 0 && 'choose the counties',
    attested: hasCriteria && 'confirm each criterion',
    message: draft.message?.trim() ? blanksIn(draft.message).length > 0 && 'fill in the blanks' : 'write the message',
  };
}

/** `insist` turns the steps that are left into errors, once the person has tried to go on without them. */
export function Verdict({ insist = false }: { insist?: boolean }): ReactNode {
  const { plan, draft, result, speech } = useDraft();
  const steps = stepsLeft(draft, criteriaFor(plan, draft.event).length > 0);
  const stepFor = ({ level, field }: Finding): string | false =>
    !insist && level === 'error' && (steps[field] ?? false);
  const left = new Set(result.findings.flatMap((finding) => stepFor(finding) || []));
  const doubted = result.findings.some(({ field }) => ['message', 'spanishMessage', 'phone'].includes(field));
  const choice = eventChoices(plan, draft).find(({ code }) => code === draft.event);

  return (
    <div className={styles.verdict} aria-live="polite">
      {result.verdict === 'allowed' && !speech.error && (
        <Notice tone={doubted ? 'info' : 'good'} title="You may send this.">
          {doubted && 'Check the words first. '}{' '}
          {goesTo(draft, 'eas') && (
            <>
              (<Link to={`/plans/${plan.id}#authorities`}>{choice?.source}</Link>)
            </>
          )}
        </Notice>
      )}
      {result.findings
        .filter((finding) => !stepFor(finding))
        .map((finding) => (
          <FindingNotice key={finding.message} planId={plan.id} finding={finding} />
        ))}
      {left.size > 0 && <Notice tone="info">Next, {listAll([...left])}.</Notice>}
    </div>
  );
}
