import { CHANNELS, type Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { handlingsFor } from '@shared/alert/phone';
import { IPAWS_NAMES } from './profile';
import { allOf, infoIn, isNamed, primaryInfo, textOf, valuesOf, type CapNode } from './read-cap';

const LONG_TEXT = 'CMAMlongtext';
const SHORT_TEXT = 'CMAMtext';

function parameter(info: CapNode | undefined, name: string): string | undefined {
  return valuesOf(info, 'parameter', name).find(Boolean);
}

function spanishInfo(alert: CapNode): CapNode | undefined {
  const info = infoIn(alert, 'es');
  return info === primaryInfo(alert) ? undefined : info;
}

/** The fullest words that a block has for phones. */
export function fullestPhoneText(info: CapNode | undefined): string | undefined {
  return parameter(info, LONG_TEXT) ?? parameter(info, SHORT_TEXT);
}

/** Nothing for an alert with no phone text. A class that its code may not go under is not taken. */
export function phoneWordsIn(alert: CapNode, event: string): Draft['phone'] {
  const [english, spanish] = [primaryInfo(alert), spanishInfo(alert)];
  if (fullestPhoneText(english) === undefined) return undefined;
  const handling = parameter(english, 'WEAHandling')?.toLowerCase();
  return {
    short: parameter(english, SHORT_TEXT),
    long: parameter(english, LONG_TEXT),
    spanishShort: parameter(spanish, SHORT_TEXT),
    spanishLong: parameter(spanish, LONG_TEXT),
    handling: handlingsFor(event).find((each) => each.toLowerCase() === handling),
  };
}

/** Whom the alert was for. One that neither blocks a channel nor has phone text is for stations alone. */
export function channelsIn(info: CapNode): Channel[] {
  const blocked = valuesOf(info, 'parameter', 'BLOCKCHANNEL').map((name) => name.toUpperCase());
  const phones = fullestPhoneText(info) !== undefined;
  const served: Record<Channel, boolean> = {
    eas: true,
    phones,
    'weather-radio': (phones || blocked.length > 0) && textOf(info, 'description') !== undefined,
  };
  return CHANNELS.filter((channel) => served[channel] && !blocked.includes(IPAWS_NAMES[channel]));
}

/** The parameters that `phoneWordsIn` and `channelsIn` have taken. */
export function phoneNodes(alert: CapNode, phone: Draft['phone']): CapNode[] {
  const taken = Object.values<string | undefined>(phone ?? {}).map((value) => value?.toLowerCase());
  const channels: string[] = Object.values(IPAWS_NAMES);
  return [primaryInfo(alert), spanishInfo(alert)]
    .flatMap((info) => allOf(info, 'parameter'))
    .filter((pair) => {
      const value = textOf(pair, 'value') ?? '';
      return isNamed(pair, 'BLOCKCHANNEL')
        ? channels.includes(value.toUpperCase())
        : isNamed(pair, SHORT_TEXT, LONG_TEXT, 'WEAHandling') && taken.includes(value.toLowerCase());
    });
}
