import { describeLocations } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';
import type { Release } from './alert';
import { channelsOf, describeChannels, goesTo } from './channel';
import { alertsEveryPhone, wholeCounties } from './draft-part';
import { phoneFacts, phoneTexts } from './phone';

/** What phones and weather radio were given, for a record that already has what was spoken. Empty for stations alone. */
export function wordsBesideStations({ draft, text }: Pick<Release, 'draft' | 'text'>): string {
  const words = {
    ...(goesTo(draft, 'weather-radio') && text === '' && { 'For weather radio': draft.message?.trim() }),
    ...(goesTo(draft, 'phones') && phoneFacts(draft)),
  };
  return Object.entries(words)
    .flatMap(([name, said]) => (said ? `${name}: “${said}”` : []))
    .join(' ');
}

/** The message, or for an alert that has none, the fullest phone text. */
export function wordsOf(draft: Release['draft']): string {
  const { short, long } = phoneTexts(draft);
  return [draft.message?.trim(), long, short].find(Boolean) ?? '';
}

/** "stations in Bibb County, and phones in a drawn area". Each channel has its own reach. */
export function describeAudience(geography: StateGeography, draft: Release['draft']): string {
  const where = describeLocations(geography, draft.locations);
  const byCounty = channelsOf(draft).filter((channel) => channel !== 'phones');
  const phones = alertsEveryPhone(draft)
    ? `every phone in ${describeLocations(geography, wholeCounties(draft.locations))}`
    : `phones in a drawn area${byCounty.length > 0 ? '' : ` of ${where}`}`;
  return [byCounty.length > 0 && `${describeChannels(byCounty)} in ${where}`, goesTo(draft, 'phones') && phones]
    .filter(Boolean)
    .join(', and ');
}
