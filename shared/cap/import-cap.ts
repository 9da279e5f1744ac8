import { MAX_MESSAGE_CHARACTERS } from '@shared/alert/draft';
import { MAX_SHAPES, type Shape } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';
import { bareWords } from '@shared/text/words';
import { collapse, cutTo, easText } from './alert-text';
import { readShape } from './cap-shapes';
import { blocksEas, eventCodes, locationCodes, validMinutes, whyWithheld } from './eas-fields';
import type { ImportedAlert } from './imported';
import { channelsIn, fullestPhoneText, phoneNodes, phoneWordsIn } from './phone-fields';
import { allOf, infoIn, isNamed, primaryInfo, textOf, type CapNode } from './read-cap';

const MAX_LOCATIONS = 1000;
const MAX_VALUE_CHARACTERS = 200;
/** Fifty times the longest message. The time to take a file apart grows with this, and not with embedded audio. */
const MAX_ALERT_CHARACTERS = 500_000;

/** Some programs fill both the description and the instruction from one box, or end the one with the other. */
function withoutRepeats(texts: string[]): string[] {
  const [first = '', second = ''] = texts;
  // Whole sentences, since "Leave now" is not said by "Do not leave now".
  const sentencesOf = (text: string): string[] =>
    text
      .split(/[.!?](?:\s|$)/)
      .map(bareWords)
      .filter(Boolean);
  const says = (whole: string, part: string): boolean => {
    const said = new Set(sentencesOf(whole));
    return sentencesOf(part).every((sentence) => said.has(sentence));
  };
  if (texts.length < 2) return texts;
  return says(first, second) ? [first] : says(second, first) ? [second] : texts;
}

/** A block's words, and the elements that they came from. */
function wording(info: CapNode | undefined): { text: string | undefined; used: CapNode[]; fromPhones?: true } {
  const dictated = info && easText(info);
  const body = ['description', 'instruction']
    .flatMap((name) => allOf(info, name).slice(0, 1))
    .filter(({ text }) => text);
  if (dictated !== undefined) {
    const parameter = allOf(info, 'parameter')
      .filter((pair) => isNamed(pair, 'EASText'))
      .slice(0, 1);
    return {
      text: dictated,
      used: [...parameter, ...body.filter(({ text }) => collapse(dictated).includes(collapse(text)))],
    };
  }
  const forPhones = fullestPhoneText(info);
  if (body.length === 0 && forPhones !== undefined) return { text: forPhones, used: [], fromPhones: true };
  const used = body.length > 0 ? body : allOf(info, 'headline').slice(0, 1);
  return { text: withoutRepeats(used.map(({ text }) => text)).join('\n\n') || undefined, used };
}

function flatText(node: CapNode): string {
  return node.children.length > 0 ? node.children.map(flatText).filter(Boolean).join(', ') : node.text;
}

function charactersIn({ name, text, children }: CapNode): number {
  return name === 'derefUri' ? 0 : children.reduce((total, child) => total + charactersIn(child), text.length);
}

function unused(
  parent: CapNode,
  used: ReadonlySet<CapNode>,
  opened: readonly (CapNode | undefined)[],
): ImportedAlert['leftOut'] {
  return parent.children.flatMap((node) => {
    if (opened.includes(node)) return unused(node, used, opened);
    const valueName = textOf(node, 'valueName');
    const value = valueName === undefined ? flatText(node) : (textOf(node, 'value') ?? '');
    if (used.has(node) || value === '') return [];
    const name = valueName === undefined ? node.name : `${node.name} ${valueName}`;
    return [{ name: cutTo(name, MAX_VALUE_CHARACTERS), value: cutTo(collapse(value), MAX_VALUE_CHARACTERS) }];
  });
}

/** Takes what a draft can hold from a CAP alert, and accounts for all the rest. Judging the draft is for `check`. */
export function importCap(alert: CapNode, now: Date): Result<ImportedAlert> {
  if (charactersIn(alert) > MAX_ALERT_CHARACTERS) {
    return fail(
      `The alert holds over ${MAX_ALERT_CHARACTERS.toLocaleString('en-US')} characters besides its embedded files. Copy the part to be spoken instead.`,
    );
  }
  const info = primaryInfo(alert);
  if (textOf(alert, 'msgType')?.toLowerCase() === 'cancel') {
    return fail(
      'This is a Cancel: it withdraws an earlier alert, and airs nothing. To retract an alert on air, write a new one.',
    );
  }
  if (!info) return fail('The alert has no <info> block, so there is nothing to make a draft from.');

  const [area, ...otherAreas] = allOf(info, 'area');
  const spanishInfo = infoIn(alert, 'es');
  const [words, spanish] = [wording(info), wording(spanishInfo === info ? undefined : spanishInfo)];
  const [event = '', ...otherEvents] = eventCodes(info).filter((code) => /^[a-z]{3}$/i.test(code));
  // Lost leading zeros can be put back. Anything else is no code, and is listed as left out.
  const locations = [...new Set(locationCodes(info).filter((code) => /^\d{4,6}$/.test(code)))];
  const durationMinutes = validMinutes(alert, info);
  const [channels, phone] = [channelsIn(info), phoneWordsIn(alert, event.toUpperCase())];
  const texts = [words.text, spanish.text, ...Object.values(phone ?? {})];
  if (texts.some((text = '') => text.length > MAX_MESSAGE_CHARACTERS)) {
    return fail(
      `The alert's text is over ${MAX_MESSAGE_CHARACTERS.toLocaleString('en-US')} characters. Copy the part to be spoken instead.`,
    );
  }
  if (locations.length > MAX_LOCATIONS)
    return fail(`The alert has more than ${MAX_LOCATIONS} locations. Choose the counties on the map instead.`);

  const withheld = whyWithheld(alert);
  const cautions = [
    withheld !== undefined && `Its sender did not mean it for the air. ${withheld}`,
    blocksEas(info) && 'Its sender blocked it from EAS.',
    words.fromPhones === true && 'Its only words are its phone text, so that is the message too. Check how it sounds.',
    new Date(textOf(info, 'expires') ?? now) < now && 'It has expired. Check that it is still true.',
    !infoIn(alert, 'en') && 'It has no English text.',
    event === '' && 'It has no SAME event code. Choose the event.',
    otherEvents.length > 0 && `It has several SAME event codes, and only ${event} was taken.`,
    locations.length === 0 && 'Its first area has no SAME location code. Choose the counties.',
    locationCodes(info).some((code) => !locations.includes(code)) &&
      'Some of its location codes could not be read. Check the counties.',
    otherAreas.length > 0 && 'It has several areas, and only the first was taken, as a station would.',
    durationMinutes === undefined && 'Its times give no valid period. Choose how long.',
    textOf(info, 'expires') === undefined && 'It has no expiry time, so one hour was assumed.',
  ].filter((caution) => caution !== false);

  const used = new Set([
    ...words.used,
    ...spanish.used,
    ...phoneNodes(alert, phone),
    ...allOf(info, 'language'),
    ...allOf(spanishInfo, 'language'),
    ...allOf(info, 'eventCode').filter((code) => isNamed(code, 'SAME') && textOf(code, 'value') === event),
    ...allOf(area, 'geocode').filter(
      (code) => isNamed(code, 'SAME', 'FIPS6') && locations.includes(textOf(code, 'value') ?? ''),
    ),
  ]);
  const shapes: Shape[] = [];
  const drawn = [...allOf(area, 'polygon'), ...allOf(area, 'circle')].filter(({ text }) => text);
  if (drawn.length > MAX_SHAPES) cautions.push(`Only the first ${MAX_SHAPES} of its shapes were read.`);
  for (const node of drawn.slice(0, MAX_SHAPES)) {
    const shape = readShape(node);
    if (shape.ok) {
      shapes.push(shape.value);
      used.add(node);
    } else cautions.push(`A ${node.name} was left out. ${shape.reason}`);
  }

  // The Spanish block mostly repeats the English one, and a repeat of something taken is not left out.
  const taken = new Set([...used, ...(area ? [area] : [])].map(flatText));
  for (const node of spanishInfo?.children ?? []) {
    if (taken.has(flatText(node))) used.add(node);
  }
  const rest = unused(alert, used, [info, area, spanishInfo]);
  return succeed({
    fields: {
      event: event.toUpperCase(),
      locations: locations.map((code) => code.padStart(6, '0')),
      durationMinutes,
      message: words.text,
      spanishMessage: spanish.text,
      shapes,
      channels: ['', 'eas'].includes(channels.join()) ? undefined : channels,
      phone,
    },
    cautions,
    leftOut: [...new Map(rest.map((item) => [`${item.name} ${item.value}`, item])).values()],
  });
}
