import type { ReactNode } from 'react';
import { describeLocation } from '@shared/geography/location';
import { crawlSentence, headerFields } from '@shared/plans/signal';
import { eventName } from '@shared/same/event-codes';
import { formatHeaderParts, MAX_LOCATIONS, ORIGINATORS, type Originator } from '@shared/same/header';
import { describePeriod } from '@shared/same/period';
import { counted } from '@shared/text/words';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './signal.module.css';

/** The header as it would be sent this minute, each field over its meaning, and the TV crawl that it makes. */
export function HeaderStrip(): ReactNode {
  const { plan, draft } = useDraft();
  const now = useNow(60_000);
  const fields = headerFields(plan, draft, now);
  const parts = formatHeaderParts(fields);
  const placeName = (code: string): string => describeLocation(plan.geography, code);

  const headers = Math.ceil(parts.locations.length / MAX_LOCATIONS);
  const [only] = parts.locations;
  const places = parts.locations.length > 1 ? counted(parts.locations.length, 'place') : only && placeName(only);
  const explained = [
    { text: 'ZCZC-', meaning: 'Start' },
    { text: `${parts.originator}-`, meaning: ORIGINATORS[parts.originator as Originator] },
    { text: `${parts.event || '···'}-`, meaning: eventName(parts.event) || 'Event' },
    {
      text: parts.locations.slice(0, MAX_LOCATIONS).join('-') || '······',
      meaning: headers > 1 ? `${places ?? ''}, in ${headers} headers` : (places ?? 'Where'),
      className: styles.places,
    },
    { text: `+${parts.period}-`, meaning: describePeriod(draft.durationMinutes) },
    {
      text: `${parts.issued}-`,
      meaning: `Day ${Number(parts.issued.slice(0, 3))}, ${now.toISOString().slice(11, 16)} UTC`,
    },
    { text: `${fields.stationId ? parts.stationId : '········'}-`, meaning: 'Station id' },
  ];

  const complete = draft.event !== '' && parts.locations.length > 0;
  const crawl = complete && crawlSentence(plan, draft, now);
  return (
    <>
      <div role="group" aria-label="Header" className={styles.header}>
        {explained.map(({ text, meaning, className }, index) => (
          <span key={index} className={className}>
            <code title={text}>{text}</code>
            <small>{meaning}</small>
          </span>
        ))}
      </div>
      <p className={styles.crawl} tabIndex={complete ? 0 : undefined}>
        <b>TV crawl</b> {crawl || 'Appears once you have chosen what and where.'}
      </p>
    </>
  );
}
