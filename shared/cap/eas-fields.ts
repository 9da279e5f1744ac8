import { z } from 'zod';
import { roundUpPeriod } from '@shared/same/period';
import { allOf, textOf, valuesOf, type CapNode } from './read-cap';

/** What a decoder assumes outside IPAWS (ECIG guide 6.7). */
const DEFAULT_PERIOD_MINUTES = 60;
const DEFAULT_ORIGINATOR = 'CIV';

const timeSchema = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

export function sentAt(alert: CapNode): Date | undefined {
  return timeSchema.safeParse(textOf(alert, 'sent')).data;
}

/** From sent to expires, rounded up to a valid period. Nothing where a time is unreadable, or that span is not positive. */
export function validMinutes(alert: CapNode, info: CapNode): number | undefined {
  const expires = textOf(info, 'expires');
  if (expires === undefined) return DEFAULT_PERIOD_MINUTES;
  const minutes = (Number(timeSchema.safeParse(expires).data) - Number(sentAt(alert))) / 60_000;
  return minutes > 0 ? roundUpPeriod(minutes) : undefined;
}

export function originatorOf(info: CapNode): string {
  return valuesOf(info, 'parameter', 'EAS-ORG')[0] ?? DEFAULT_ORIGINATOR;
}

export function eventCodes(info: CapNode): string[] {
  return [...new Set(valuesOf(info, 'eventCode', 'SAME'))];
}

/** Only the first area counts. Older alerts call the same codes FIPS6 (ECIG guide 3.10). */
export function locationCodes(info: CapNode): string[] {
  return valuesOf(allOf(info, 'area')[0], 'geocode', 'SAME', 'FIPS6');
}

export function blocksEas(info: CapNode | undefined): boolean {
  return valuesOf(info, 'parameter', 'BLOCKCHANNEL').some((channel) => channel.toUpperCase() === 'EAS');
}

/** Why the alert's own envelope keeps it off the air, whatever it says inside (ECIG guide 3.8 and 3.9). */
export function whyWithheld(alert: CapNode): string | undefined {
  const says = (name: string, ...words: string[]): boolean => words.includes(textOf(alert, name)?.toLowerCase() ?? '');
  const quoted = (name: string): string => (textOf(alert, name) ?? 'missing').slice(0, 40);
  if (says('msgType', 'cancel')) return 'It is a Cancel, which withdraws an earlier alert and airs nothing.';
  if (!says('msgType', 'alert', 'update'))
    return `Its type is ${quoted('msgType')}, and only an Alert or an Update airs.`;
  if (!says('status', 'actual')) return `Its status is ${quoted('status')}, and only Actual airs.`;
  if (!says('scope', 'public')) return `Its scope is ${quoted('scope')}, and only Public airs.`;
  return undefined;
}
