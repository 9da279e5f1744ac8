import type { ReactNode } from 'react';
import { describeChannels, goesTo } from '@shared/alert/channel';
import { PHONE_CODES } from '@shared/alert/phone';
import { eventChoices, eventDefaults, fixedPeriod, type EventChoice } from '@shared/plans/choices';
import { authorityNames } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { describePeriod, VALID_PERIODS_MINUTES } from '@shared/same/period';
import { listAny } from '@shared/text/words';
import { SelectField } from '@web/components/field';
import { channelsOffered, useDraft } from '@web/state/draft';
import styles from './compose.module.css';

export function EventFields(): ReactNode {
  const desk = useDraft();
  const { plan, draft, edit } = desk;
  const choices = eventChoices(plan, draft);
  const chosen = choices.find(({ code }) => code === draft.event);

  // The plan governs stations alone, so other channels may take a code that it does not list.
  const others = channelsOffered(desk).filter((channel) => channel !== 'eas');
  const unlisted =
    others.length > 0 ? PHONE_CODES.filter((code) => choices.every((choice) => choice.code !== code)) : [];
  const forStations = goesTo(draft, 'eas');

  const groupOf = ({ standing, via }: EventChoice): string =>
    !forStations
      ? 'In the state plan'
      : {
          allowed: 'You may send',
          request: `You may ask ${listAny(authorityNames(plan, via))} to send`,
          refused: 'For other agencies',
        }[standing];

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
          {!chosen && !unlisted.includes(draft.event) && (
            <option value={draft.event} disabled>
              {draft.event ? `${eventName(draft.event)} (not in this plan)` : 'Choose…'}
            </option>
          )}
          {[...new Set(choices.map(groupOf))].map((group) => (
            <optgroup key={group} label={group}>
              {choices
                .filter((choice) => groupOf(choice) === group)
                .map(({ code, name, called }) => (
                  <option key={code} value={code}>
                    {name} ({code}){called && `: ${called}`}
                  </option>
                ))}
            </optgroup>
          ))}
          {unlisted.length > 0 && (
            <optgroup label={`For ${describeChannels(others)} only`}>
              {unlisted.map((code) => (
                <option key={code} value={code}>
                  {eventName(code)} ({code})
                </option>
              ))}
            </optgroup>
          )}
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
      {forStations && chosen?.use && <small>{chosen.use}</small>}
    </>
  );
}
