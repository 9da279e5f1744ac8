import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Draft } from '@shared/alert/draft';
import { handlingOf, phoneTexts } from '@shared/alert/phone';
import styles from './phone-preview.module.css';

/** Each maker of phones chooses its own, so these are only typical. */
const TITLES: Partial<Record<string, string>> = {
  'Public Safety': 'Public Safety Alert',
  Amber: 'AMBER Alert',
  'WEA Test': 'Test Alert',
};

/** Each screen that the alert will make, with the words as they are sent. */
export function PhonePreview({ draft }: { draft: Pick<Draft, 'event' | 'phone'> }): ReactNode {
  const { short, long, spanishShort, spanishLong } = phoneTexts(draft);
  const title = TITLES[draft.event && (handlingOf(draft) ?? '')] ?? 'Emergency Alert';
  const screens = [
    { on: 'Most phones', text: long },
    { on: long ? 'Older phones' : 'All phones', text: short },
    { on: 'Most phones set to Spanish', text: spanishLong, lang: 'es' },
    { on: `${spanishLong ? 'Older phones' : 'Phones'} set to Spanish`, text: spanishShort, lang: 'es' },
  ].filter(({ text }) => text);
  if (screens.length === 0) return null;
  return (
    <div role="group" aria-label="As phones show it" className={styles.screens}>
      {screens.map(({ on, text, lang }) => (
        <figure key={on}>
          <div>
            <strong>
              <TriangleAlert /> {title}
            </strong>
            <p lang={lang}>{text}</p>
          </div>
          <figcaption>
            <small>{on}</small>
          </figcaption>
        </figure>
      ))}
    </div>
  );
}
