import type { Release } from '@shared/alert/alert';
import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import { describeLocations } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';
import { eventName } from '@shared/same/event-codes';
import { periodMinutes, splitHeader, type HeaderParts } from '@shared/same/header';
import { collapse, cutTo } from './alert-text';
import { shapeElements } from './cap-shapes';
import { classify } from './classify';
import { BROADCAST_AUDIO, CAP_NAMESPACE, capTime } from './profile';
import { element, xmlDocument, type Markup } from './xml';

/** The part of a release that CAP is made from. */
export type Issued = Pick<Release, 'id' | 'agency' | 'draft' | 'headers' | 'issuedAt' | 'text'>;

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
  replaces?: readonly Issued[];
}

/** The studio composes for neither phones nor weather radio. */
const BLOCKED_CHANNELS = ['CMAS', 'NWEM'];

/** Each header is an alert of its own, since a station reads only the first 31 locations of one. */
function capId({ id, agency, issuedAt }: Issued, headerIndex: number): CapId {
  return {
    sender: `${agency.id}@eas-studio`,
    identifier: `${id}-${headerIndex + 1}`,
    sent: capTime(new Date(issuedAt)),
  };
}

function capIds(release: Issued): CapId[] {
  return release.headers.map((_, index) => capId(release, index));
}

function named(name: string, valueName: string, value: string): Markup {
  return element(name, [element('valueName', valueName), element('value', value)]);
}

function message(id: CapId, release: Issued, type: string, references: CapId[], infos: Markup[]): CapMessage {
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

function info(
  release: Issued,
  header: HeaderParts,
  geography: StateGeography,
  words: { language: string; text: string; audioUri?: string },
): Markup {
  const { draft } = release;
  const { category, urgency, severity, certainty } = classify(header.event, draft.follows?.kind === 'all-clear');
  const expires = new Date(Date.parse(release.issuedAt) + periodMinutes(header.period) * 60_000);
  const audio = [
    element('resourceDesc', BROADCAST_AUDIO.description),
    element('mimeType', BROADCAST_AUDIO.mimeType),
    element('uri', words.audioUri),
  ];
  return element('info', [
    element('language', words.language),
    element('category', category),
    element('event', eventName(header.event)),
    element('urgency', urgency),
    element('severity', severity),
    element('certainty', certainty),
    named('eventCode', 'SAME', header.event),
    element('expires', capTime(expires)),
    // With no EASText to follow, a station would say "Message from" on a test that has no words.
    element('senderName', words.text ? release.agency.name : undefined),
    element('headline', eventName(header.event)),
    element('description', words.text || undefined),
    named('parameter', 'EAS-ORG', header.originator),
    // Without EASText a station would put "Message from" before the words that went on air.
    ...(words.text ? [named('parameter', 'EASText', cutTo(collapse(words.text), MAX_TEXT_CHARACTERS))] : []),
    ...BLOCKED_CHANNELS.map((channel) => named('parameter', 'BLOCKCHANNEL', channel)),
    element('resource', words.audioUri === undefined ? undefined : audio),
    element('area', [
      element('areaDesc', describeLocations(geography, header.locations)),
      ...shapeElements(draft.shapes ?? []),
      ...header.locations.map((code) => named('geocode', 'SAME', code)),
    ]),
  ]);
}

/** One unsigned CAP 1.2 message for each header. Its codes are read from the header itself, so the two cannot differ. */
export function writeCap(release: Issued, { geography, audioUri, replaces = [] }: Surroundings): CapMessage[] {
  const spanish = release.text && release.draft.spanishMessage?.trim();
  const references = replaces.flatMap(capIds);
  return release.headers.map((text, index) => {
    const header = splitHeader(text);
    if (!header) throw new Error(`A release holds an invalid header: ${text}`);
    return message(capId(release, index), release, replaces.length > 0 ? 'Update' : 'Alert', references, [
      info(release, header, geography, { language: 'en-US', text: release.text, audioUri }),
      ...(spanish ? [info(release, header, geography, { language: 'es-US', text: spanish })] : []),
    ]);
  });
}

/** Tells stations that have not yet aired a release to drop it, and those that fall with it. */
export function writeCancel(release: Issued, at: Date, related: readonly Issued[] = []): CapMessage {
  const id = { ...capId(release, 0), identifier: `${release.id}-cancel`, sent: capTime(at) };
  const dropped = [release, ...related.filter((other) => other.id !== release.id)];
  return message(id, release, 'Cancel', dropped.flatMap(capIds), []);
}
