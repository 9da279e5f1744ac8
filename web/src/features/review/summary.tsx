import type { ReactNode } from 'react';
import { channelsOf, describeChannels, goesTo, isForStationsAlone } from '@shared/alert/channel';
import { describeAlertKind, retracts } from '@shared/alert/kind';
import { describeAudience } from '@shared/alert/words';
import { countiesCovered, describeLocations } from '@shared/geography/location';
import { senderTimeZone } from '@shared/plans/choices';
import { messageText } from '@shared/plans/message';
import { crawlSentence } from '@shared/plans/signal';
import { describeTime } from '@shared/same/describe-header';
import { describePeriod } from '@shared/same/period';
import { counted } from '@shared/text/words';
import { Facts } from '@web/components/layout';
import { AudienceMap } from '@web/components/map/audience-map';
import { Numbers } from '@web/state/contacts';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './review.module.css';

/** Who will hear what until when, in one sentence. */
export function WhoHearsWhat(): ReactNode {
  const { plan, draft } = useDraft();
  const until = new Date(useNow(60_000).getTime() + draft.durationMinutes * 60_000);
  const counties = countiesCovered(plan.geography, draft.locations).length;
  const period = (
    <>
      in force for {describePeriod(draft.durationMinutes)}, until{' '}
      <strong>{describeTime(until, senderTimeZone(plan, draft))}</strong>.
    </>
  );
  if (!isForStationsAlone(draft)) {
    return (
      <p className={styles.sentence}>
        This <strong>{describeAlertKind(draft)}</strong> {draft.mode === 'practice' ? 'would be' : 'is'} for{' '}
        <strong>{describeAudience(plan.geography, draft)}</strong>, {period}
      </p>
    );
  }
  return (
    <p className={styles.sentence}>
      {draft.mode === 'practice' ? 'If this were real, people' : 'People'} in{' '}
      <strong>{describeLocations(plan.geography, draft.locations)}</strong>
      {counties > 3 && ` (${counted(counties, 'county', 'counties')})`} {draft.mode === 'practice' ? 'would' : 'will'}{' '}
      hear this <strong>{describeAlertKind(draft)}</strong>, {period}
    </p>
  );
}

/** Low enough to leave the confirmation beneath it on the first screen. `children` is a map in place of the draft's. */
export function WhereItGoes({ children }: { children?: ReactNode }): ReactNode {
  const { plan, draft } = useDraft();
  return (
    <div className={styles.map}>
      {children ?? <AudienceMap geography={plan.geography} label="The area alerted" draft={draft} />}
    </div>
  );
}

export function WhatIsSent(): ReactNode {
  const { plan, draft, result } = useDraft();
  const text = messageText(plan, draft);
  const crawl = crawlSentence(plan, draft, useNow(60_000));
  const readOn = channelsOf(draft).filter((channel) => channel !== 'phones');
  const caption = goesTo(draft, 'phones') && <small>On {describeChannels(readOn)}:</small>;
  if (!goesTo(draft, 'eas')) {
    return (
      goesTo(draft, 'weather-radio') && (
        <>
          {caption}
          <blockquote className={styles.message}>{draft.message}</blockquote>
        </>
      )
    );
  }
  return (
    <>
      {caption}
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
                  <Numbers of="station" />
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
