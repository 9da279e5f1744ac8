import type { Release } from './alert';
import { phoneFacts } from './phone';
import { goesTo } from './channel';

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
