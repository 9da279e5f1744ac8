import type { Channel } from '@shared/alert/channel';
import type { Verdict } from '@shared/alert/ipaws-outcome';
import { counted } from '@shared/text/words';
import { quoted, type Answer, type Pair } from './answer';

/** Each channel's name in an answer, and the one code that means it was passed on. The next code up means it was not. */
export const WIRE_CHANNELS: Record<Channel, { name: string; accepted: number }> = {
  'weather-radio': { name: 'NWEM', accepted: 400 },
  eas: { name: 'EAS', accepted: 500 },
  phones: { name: 'CMAS', accepted: 600 },
};

/** These speak of the message as a whole. */
const GENERAL = ['CAPEXCH', 'IPAWS'];
const FIELDS = ['CHANNELNAME', 'STATUSITEMID', 'ERROR', 'STATUS'];
const DUPLICATE = 201;
const BAD_REFERENCE = [207, 209, 307];
const MOST_REASONS = 4;

/** Most of these are known only second-hand. Any other is shown in IPAWS's own words. */
const PLAIN_WORDS: Record<number, string> = {
  207: 'It does not know the earlier message that this one names',
  208: 'It found the signature wrong',
  209: 'The earlier message that this one names has expired',
  213: 'It found a circle wrong',
  214: 'The area is outside what this account may alert',
  215: 'This account may not send that event',
  221: 'It found the message invalid',
  303: 'The server’s clock and its own are five minutes or more apart',
  307: 'It did not accept the earlier message that this one names',
  401: 'It did not pass the message to weather radio',
  501: 'It did not pass the message to stations',
  601: 'It did not pass the message to phones',
  615: 'This account may not send that event to phones',
};

interface Status {
  channel: string;
  code: number;
  error: boolean;
  words: string;
}

/** Nothing unless every item falls into a proper four, since one that is out of step would shift the rest. */
function readStatuses(items: readonly Pair[]): Status[] | undefined {
  if (items.length % FIELDS.length !== 0 || items.some(({ name }, at) => name !== FIELDS[at % FIELDS.length])) {
    return undefined;
  }
  const statuses: Status[] = [];
  for (let at = 0; at < items.length; at += FIELDS.length) {
    const [channel = '', code = '', error = '', words = ''] = items.slice(at, at + 4).map(({ value }) => value);
    if (!/^\d{1,4}$/.test(code) || !/^[YN]$/.test(error)) return undefined;
    statuses.push({ channel, code: Number(code), error: error === 'Y', words });
  }
  return statuses;
}

function explain(statuses: readonly Status[]): string {
  const said = statuses.map(({ code, words }) => `${PLAIN_WORDS[code] ?? `It said ${quoted(words)}`} (code ${code}).`);
  return [...new Set(said)].slice(0, MOST_REASONS).join(' ');
}

function carrierFaults(statuses: readonly Status[]): string | undefined {
  const faults = statuses.filter(({ code }) => code >= 100 && code < 200).length;
  return faults > 0 ? `${counted(faults, 'carrier gateway')} reported a fault.` : undefined;
}

/** Channels succeed apart, and no error does not mean sent. */
function verdictOn(channel: Channel, statuses: readonly Status[]): Verdict {
  const { name, accepted } = WIRE_CHANNELS[channel];
  const own = statuses.filter((status) => status.channel === name);
  const against = own.filter(({ code, error }) => error || code === accepted + 1);
  const unknown = (reason: string): Verdict => ({ channel, status: 'unknown', reason });

  if (own.some(({ code, error }) => code === accepted && !error)) {
    if (against.length > 0) return unknown(`It answered both yes and no. ${explain(against)}`);
    return { channel, status: 'accepted', reason: channel === 'phones' ? carrierFaults(statuses) : undefined };
  }
  if (statuses.some(({ code }) => code === DUPLICATE)) {
    return unknown('It has the message from an earlier try, and does not say what became of it.');
  }
  const causes = [...statuses.filter((status) => status.error && GENERAL.includes(status.channel)), ...against];
  if (causes.length > 0) return { channel, status: 'refused', reason: explain(causes) };
  return unknown(own.length > 0 ? explain(own) : 'Its answer says nothing of this channel.');
}

export interface Judgement {
  verdicts: Verdict[];
  /** IPAWS has spoken, so the same request would bring nothing new. */
  final: boolean;
  /** It turned the whole message away for an earlier one that it names. */
  badReference: boolean;
}

export function judge(answer: Answer, identifier: string, channels: readonly Channel[]): Judgement {
  const alike = (status: Verdict['status'], reason: string): Judgement => ({
    verdicts: channels.map((channel) => ({ channel, status, reason })),
    final: status === 'refused',
    badReference: false,
  });
  if (answer.kind !== 'parameters') return alike(answer.kind, answer.reason);

  const statuses = readStatuses(answer.parameters.flatMap(({ items }) => items));
  if (!statuses) return alike('unknown', 'The answer could not be read.');

  const verdicts = channels.map((channel) => verdictOn(channel, statuses));
  const refused = verdicts.every(({ status }) => status === 'refused');
  // A message that is turned away may not have been read as far as its name.
  const echoed = answer.parameters.filter(({ name }) => name === 'identifier').map(({ value }) => value);
  if (!refused && echoed.join() !== identifier) return alike('unknown', 'The answer does not name this message.');
  return { verdicts, final: true, badReference: refused && statuses.some(({ code }) => BAD_REFERENCE.includes(code)) };
}
