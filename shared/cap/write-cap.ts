import type { Release } from '@shared/alert/alert';
import { CHANNELS, channelsOf, type Channel } from '@shared/alert/channel';
import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import { handlingOf, phoneTexts } from '@shared/alert/phone';
import { describeLocations } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';
import { eventName } from '@shared/same/event-codes';
import { periodMinutes, splitHeader, type HeaderParts } from '@shared/same/header';
import { collapse, cutTo } from './alert-text';
import { shapeElements } from './cap-shapes';
import { classify, forPhones } from './classify';
import { BROADCAST_AUDIO, CAP_NAMESPACE, capTime, IPAWS_NAMES, SPANISH_AUDIO_SUFFIX } from './profile';
import { element, xmlDocument, type Markup } from './xml';

/** The part of a release that CAP is made from. */
export type Issued = Pick<Release, 'id' | 'agency' | 'draft' | 'headers' | 'issuedAt' | 'text' | 'voice' | 'ipaws'>;

/** What names one CAP message for ever. */
export interface CapId {
  sender: string;
  identifier: string;
  sent: string;
}

export interface CapMessage extends CapId {
  xml: string;
}

interface Surroundings {
  geography: StateGeography;
  /** Where stations can fetch the voice as MP3. Without it they speak the text themselves. */
  audioUri?: string;
  /** The messages whose place this one takes. */
  references?: readonly CapId[];
  /** Those that the route carries. Stations alone unless given, as on the feed. */
  channels?: readonly Channel[];
}

/** One CAP message's share of a release. */
interface Part {
  id: CapId;
  channels: Channel[];
  codes: Pick<HeaderParts, 'originator' | 'event' | 'locations'> & { minutes: number };
}

/** What one <info> block says. `text` is spoken or read out. */
interface Words {
  language: string;
  text: string;
  audioUri?: string | undefined;
  short: string;
  long: string;
}

function capId({ id, agency, issuedAt }: Issued, partIndex: number): CapId {
  return {
    sender: `${agency.id}@eas-studio`,
    identifier: `${id}-${partIndex + 1}`,
    sent: capTime(new Date(issuedAt)),
  };
}

/**
 * Each header is an alert of its own, since a station reads only the first 31 locations of one. Its codes are read from
 * the header itself, so the two cannot differ. Phones share a single header's message, and otherwise have their own, so
 * that none is alerted twice.
 */
function partsOf(release: Issued, carried: readonly Channel[]): Part[] {
  const { draft, headers } = release;
  const channels = channelsOf(draft).filter((channel) => carried.includes(channel));
  const headed = headers.map((text, index): Part => {
    const header = splitHeader(text);
    if (!header) throw new Error(`A release holds an invalid header: ${text}`);
    return {
      id: capId(release, index),
      channels: ['eas'],
      codes: { ...header, minutes: periodMinutes(header.period) },
    };
  });
  const [first] = headed;
  if (channels.length === 0) return [];
  if (first && headed.length === 1) return [{ ...first, channels }];

  const others = channels.filter((channel) => channel !== 'eas');
  const codes = {
    originator: first?.codes.originator ?? 'CIV',
    event: draft.mode === 'live' ? draft.event : 'DMO',
    locations: [...new Set(draft.locations)],
    minutes: draft.durationMinutes,
  };
  return [
    ...(channels.includes('eas') ? headed : []),
    ...(others.length > 0 ? [{ id: capId(release, headed.length), channels: others, codes }] : []),
  ];
}

/** The names of a release's messages on a route that carries these channels. */
export function capIds(release: Issued, carried: readonly Channel[] = ['eas']): CapId[] {
  return partsOf(release, carried).map(({ id }) => id);
}

function named(name: string, valueName: string, value: string): Markup {
  return element(name, [element('valueName', valueName), element('value', value)]);
}

function message(id: CapId, release: Issued, type: string, references: readonly CapId[], infos: Markup[]): CapMessage {
  const cited = references.map(({ sender, identifier, sent }) => `${sender},${identifier},${sent}`).join(' ');
  const children = [
    element('identifier', id.identifier),
    element('sender', id.sender),
    element('sent', id.sent),
    element('status', release.draft.mode === 'live' ? 'Actual' : 'Exercise'),
    element('msgType', type),
    element('source', release.agency.name),
    element('scope', 'Public'),
    element('code', 'IPAWSv1.0'),
    element('references', cited || undefined),
    ...infos,
  ];
  return { ...id, xml: xmlDocument(element('alert', children, { xmlns: CAP_NAMESPACE })) };
}

function phoneParameters({ draft }: Issued, { event }: Part['codes'], { short, long }: Words): Markup[] {
  const handling = handlingOf(draft.mode === 'live' ? draft : { event });
  if (handling === undefined) throw new Error(`A release holds a class that ${event} cannot go under.`);
  return [
    named('parameter', 'WEAHandling', handling),
    named('parameter', 'CMAMtext', short),
    ...(long ? [named('parameter', 'CMAMlongtext', long)] : []),
  ];
}

/** Weather radio reads it as three fields: the account's number and name, and the agency that asks. */
function weatherRadioSender({ agency, ipaws }: Issued): string {
  if (!ipaws) return agency.name;
  return [String(ipaws.cog), ipaws.name, agency.name].map((field) => field.replaceAll(',', '')).join(',');
}

function info(release: Issued, { channels, codes }: Part, geography: StateGeography, words: Words): Markup {
  const { draft } = release;
  const [stations, phones, weatherRadio] = CHANNELS.map((channel) => channels.includes(channel));
  const usual = classify(codes.event, draft.follows?.kind === 'all-clear');
  const { category, urgency, severity, certainty } = phones ? forPhones(usual) : usual;
  const expires = new Date(Date.parse(release.issuedAt) + codes.minutes * 60_000);
  const description = stations || weatherRadio ? words.text : words.long || words.short;
  const audio = [
    element('resourceDesc', BROADCAST_AUDIO.description),
    element('mimeType', BROADCAST_AUDIO.mimeType),
    element('uri', words.audioUri),
  ];
  const open = draft.mode === 'live' ? channels : channels.filter((channel) => channel === 'eas');
  const sender = weatherRadio ? weatherRadioSender(release) : release.agency.name;
  return element('info', [
    element('language', words.language),
    element('category', category),
    element('event', eventName(codes.event)),
    element('urgency', urgency),
    element('severity', severity),
    element('certainty', certainty),
    named('eventCode', 'SAME', codes.event),
    element('expires', capTime(expires)),
    // With no EASText to follow, a station would say "Message from" on a test that has no words.
    element('senderName', description ? sender : undefined),
    element('headline', eventName(codes.event)),
    element('description', description || undefined),
    named('parameter', 'EAS-ORG', codes.originator),
    // Without EASText a station would put "Message from" before the words that went on air.
    ...(stations && release.text
      ? [named('parameter', 'EASText', cutTo(collapse(words.text), MAX_TEXT_CHARACTERS))]
      : []),
    ...(phones ? phoneParameters(release, codes, words) : []),
    ...CHANNELS.filter((channel) => !open.includes(channel)).map((channel) =>
      named('parameter', 'BLOCKCHANNEL', IPAWS_NAMES[channel]),
    ),
    element('resource', stations && words.audioUri !== undefined ? audio : undefined),
    element('area', [
      element('areaDesc', describeLocations(geography, codes.locations)),
      ...shapeElements(draft.shapes ?? []),
      ...codes.locations.map((code) => named('geocode', 'SAME', code)),
    ]),
  ]);
}

/**
 * English, and Spanish where any was written. Each block must serve every channel: phones with no Spanish text get the
 * English, and stations with no Spanish message get the Spanish phone text.
 */
function wordsOf({ draft, text: spoken, voice }: Issued, { channels }: Part, audioUri: string | undefined): Words[] {
  const forStations = channels.includes('eas') ? spoken : '';
  const text = forStations || (channels.includes('weather-radio') ? collapse(draft.message ?? '').trim() : '');
  const { short, long, spanishShort, spanishLong } = phoneTexts(channels.includes('phones') ? draft : {});
  const english = { language: 'en-US', text, audioUri, short, long };
  const spanishText = text && (draft.spanishMessage?.trim() ?? '');
  if (!spanishText && !spanishShort) return [english];
  const onPhones = spanishShort ? { short: spanishShort, long: spanishLong } : { short, long };
  const spanishAudio = voice?.spanish && audioUri?.replace(/\.mp3$/, `${SPANISH_AUDIO_SUFFIX}.mp3`);
  const spanish = {
    language: 'es-US',
    text: text && (spanishText || spanishLong || spanishShort),
    audioUri: spanishAudio,
  };
  return [english, { ...spanish, ...onPhones }];
}

/** A release as unsigned CAP 1.2, which blocks every channel but those carried. Empty where it is for none of them. */
export function writeCap(release: Issued, surroundings: Surroundings): (CapMessage & { channels: Channel[] })[] {
  const { geography, audioUri, channels = ['eas'], references = [] } = surroundings;
  return partsOf(release, channels).map((part) => {
    const infos = wordsOf(release, part, audioUri).map((words) => info(release, part, geography, words));
    const type = references.length > 0 ? 'Update' : 'Alert';
    return { ...message(part.id, release, type, references, infos), channels: part.channels };
  });
}

/** Tells whoever has not yet passed on the `dropped` messages to drop them. It says nothing to the public. */
export function writeCancelOf(release: Issued, at: Date, dropped: readonly CapId[]): CapMessage {
  const id = { ...capId(release, 0), identifier: `${release.id}-cancel`, sent: capTime(at) };
  return message(id, release, 'Cancel', dropped, []);
}

/** The Cancel for stations of a release, and of those that fall with it. */
export function writeCancel(release: Issued, at: Date, related: readonly Issued[] = []): CapMessage {
  const dropped = [release, ...related.filter((other) => other.id !== release.id)];
  return writeCancelOf(
    release,
    at,
    dropped.flatMap((each) => capIds(each)),
  );
}
