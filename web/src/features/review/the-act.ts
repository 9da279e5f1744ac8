import { channelsOf, describeChannels } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Routing } from '@shared/plans/routing';
import type { Taker } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { listAll } from '@shared/text/words';

export interface Act extends Routing {
  byFeed: boolean;
  byConsole?: boolean;
  /** The agency that is asked for stations. */
  taker: Taker | undefined;
}

function consequenceOfPractice(draft: Draft, { toStations, taker }: Act): string[] {
  const others = channelsOf(draft).filter((channel) => channel !== 'eas');
  return [
    toStations
      ? 'this plays on your monitor output as a demonstration (DMO). Nothing reaches the air.'
      : 'this is only logged.',
    others.length > 0 ? `Nothing is posted for ${describeChannels(others)}.` : '',
    taker ? 'The request goes to your own practice inbox.' : '',
  ];
}

function consequenceOfLive({ toStations, byFeed, byConsole, posted, handed, taker }: Act): string[] {
  const routes = [
    ...(toStations ? [`the ${byFeed ? 'CAP feed' : 'encoder'}${byConsole ? ', through the console,' : ''}`] : []),
    ...(posted.length > 0 ? [`IPAWS for ${describeChannels(posted)},`] : []),
  ];
  return [
    routes.length > 0
      ? `this goes to ${routes.join(' and to ')} and reaches the public. It cannot be called back.`
      : 'this is logged as handed over.',
    handed.length > 0
      ? `The studio does not alert ${describeChannels(handed)}: you copy it into another tool next.`
      : '',
    taker?.agencyId === undefined ? '' : `The request for stations goes to ${taker.name} at the same time.`,
    taker && taker.agencyId === undefined
      ? `For stations you must then phone ${taker.name}, from the request’s sheet.`
      : '',
  ];
}

/** All that the button does, in words that follow the mode's name. */
export function consequenceOf(draft: Draft, act: Act): string {
  const sentences = draft.mode === 'live' ? consequenceOfLive(act) : consequenceOfPractice(draft, act);
  return sentences.filter(Boolean).join(' ');
}

/** The button's name. */
export function nameOf({ mode, event, follows }: Draft, { toStations, posted, taker }: Act): string {
  const what = follows ? `the ${follows.kind.replace('-', ' ')}` : eventName(event);
  const live = toStations ? `Transmit ${what}` : posted.length > 0 ? `Send ${what}` : `Hand over ${what}`;
  const own = mode === 'live' ? live : `${toStations ? 'Play' : 'Send'} practice alert`;
  return listAll([
    own,
    ...(taker ? [`${taker.agencyId === undefined ? 'make the sheet for' : 'ask'} ${taker.name}`] : []),
  ]);
}
