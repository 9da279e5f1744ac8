import type { ReactNode } from 'react';
import { eventChoices, eventDefaults, fixedPeriod, type EventChoice } from '@shared/plans/choices';
import { authorityNames } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { describePeriod, VALID_PERIODS_MINUTES } from '@shared/same/period';
import { listAny } from '@shared/text/words';
import { SelectField } from '@web/components/field';
import { useDraft } from '@web/state/draft';
import styles from './compose.module.css';

export function EventFields(): ReactNode {
  const { plan, draft, edit } = useDraft();
  const choices = eventChoices(plan, draft);
  const chosen = choices.find(({ code }) => code === draft.event);

  const groupOf = ({ standing, via }: EventChoice): string =>
    ({
      allowed: 'You may send',
      request: `You may ask ${listAny(authorityNames(plan, via))} to send`,
      refused: 'For other agencies',
    })[standing];

  /** The plan's area for a code is only ever a starting point: it never replaces counties that a person chose. */
  function chooseEvent(event: string): void {
    const suggested = eventDefaults(plan, draft, draft.event).locations ?? [];
    const unchosen = draft.locations.length === 0 || draft.locations.join() === suggested.join();
    const { locations = [], ...defaults } = eventDefaults(plan, draft, event);
    edit({ ...defaults, ...(unchosen && { locations }), event, attested: [] });
  }

  const fixed = fixedPeriod(plan, draft.event);
  const periods = fixed === undefined ? VALID_PERIODS_MINUTES : [fixed];
  return (
    <>
      <div className={styles.eventRow}>
        <SelectField
          label="What is happening?"
          value={draft.event}
          onChange={({ target }) => chooseEvent(target.value)}
        >
          {!chosen && (
            <option value={draft.event} disabled>
              {draft.event ? `${eventName(draft.event)} (not in this plan)` : 'Choose…'}
            </option>
          )}
          {[...new Set(choices.map(groupOf))].map((group) => (
            <optgroup key={group} label={group}>
              {choices
                .filter((choice) => groupOf(choice) === group)
                .map(({ code, name }) => (
                  <option key={code} value={code}>
                    {name} ({code})
                  </option>
                ))}
            </optgroup>
          ))}
        </SelectField>
        <SelectField
          label="How long?"
          value={draft.durationMinutes}
          onChange={({ target }) => edit({ durationMinutes: Number(target.value) })}
        >
          {!periods.includes(draft.durationMinutes) && (
            <option value={draft.durationMinutes} disabled>
              {draft.durationMinutes} minutes (not valid)
            </option>
          )}
          {periods.map((minutes) => (
            <option key={minutes} value={minutes}>
              {describePeriod(minutes)}
            </option>
          ))}
        </SelectField>
      </div>
      {chosen?.use && <small>{chosen.use}</small>}
    </>
  );
}
