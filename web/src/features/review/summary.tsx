import type { ReactNode } from 'react';
import { describeAlertKind, retracts } from '@shared/alert/kind';
import { countiesCovered, describeLocations } from '@shared/geography/location';
import { senderTimeZone } from '@shared/plans/choices';
import { messageText } from '@shared/plans/message';
import { crawlSentence } from '@shared/plans/signal';
import { describeTime } from '@shared/same/describe-header';
import { describePeriod } from '@shared/same/period';
import { counted } from '@shared/text/words';
import { Facts } from '@web/components/layout';
import { AreaMap } from '@web/components/map/area-map';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './review.module.css';

/** Who will hear what until when, in one sentence. */
export function WhoHearsWhat(): ReactNode {
  const { plan, draft } = useDraft();
  const until = new Date(useNow(60_000).getTime() + draft.durationMinutes * 60_000);
  const counties = countiesCovered(plan.geography, draft.locations).length;
  return (
    <p className={styles.sentence}>
      {draft.mode === 'practice' ? 'If this were real, people' : 'People'} in{' '}
      <strong>{describeLocations(plan.geography, draft.locations)}</strong>
      {counties > 3 && ` (${counted(counties, 'county', 'counties')})`} {draft.mode === 'practice' ? 'would' : 'will'}{' '}
      hear this <strong>{describeAlertKind(draft)}</strong>, in force for {describePeriod(draft.durationMinutes)}, until{' '}
      <strong>{describeTime(until, senderTimeZone(plan, draft))}</strong>.
    </p>
  );
}

/** Low enough to leave the confirmation beneath it on the first screen. */
export function WhereItGoes(): ReactNode {
  const { plan, draft } = useDraft();
  const layers = [{ label: 'Alerted', locations: draft.locations, tone: 'selected' as const }];
  return (
    <div className={styles.map}>
      <AreaMap geography={plan.geography} label="The area alerted" layers={layers} shapes={draft.shapes} />
    </div>
  );
}

export function WhatIsSent(): ReactNode {
  const { plan, draft, result } = useDraft();
  const text = messageText(plan, draft);
  const crawl = crawlSentence(plan, draft, useNow(60_000));
  return (
    <>
      <blockquote className={styles.message}>{text || 'Data bursts alone. Nothing is spoken.'}</blockquote>
      <Facts
        facts={{
          'In Spanish': draft.spanishMessage && <span lang="es">{draft.spanishMessage}</span>,
          'TV crawl': (
            <>
              “{crawl}”{text && ' A station that has the CAP adds the message.'}
              {retracts(draft.follows?.kind) && (
                <strong>
                  {' '}
                  A set that shows only the header will read this as a new warning. Phone the stations too.
                </strong>
              )}
            </>
          ),
          Voice: text && (draft.recordingId === undefined ? 'The built-in voice' : 'Your recording'),
          [result.headers.length > 1 ? `${result.headers.length} headers, in turn` : 'Header']: result.headers.length >
            0 && <code>{result.headers.join('\n')}</code>,
        }}
      />
    </>
  );
}
