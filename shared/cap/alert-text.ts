import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import { textOf, valuesOf, type CapNode } from './read-cap';

const CUT_MARK = '***';

/** ECIG guide 3.6.1. No-break spaces go too: they come from pasting, and a crawl has no lines to break. */
export function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Shortens text to a length that includes the mark, without leaving half of a surrogate pair. */
export function cutTo(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, Math.max(0, length - CUT_MARK.length)).replace(/[\uD800-\uDBFF]$/, '') + CUT_MARK;
}

/** The first EASText, where it says anything (ECIG guide 3.3.1 and 3.6.2). */
export function easText(info: CapNode): string | undefined {
  return valuesOf(info, 'parameter', 'EASText').slice(0, 1).find(Boolean);
}

function joined(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

/** What a station crawls and speaks: the header's sentence, then the alert's own words (ECIG guide 3.6.4). */
export function alertText(sentence: string, info: CapNode): string {
  const dictated = easText(info);
  if (dictated !== undefined) return cutTo(joined(sentence, collapse(dictated)), MAX_TEXT_CHARACTERS);

  const read = (name: string): string => collapse(textOf(info, name) ?? '');
  const [sender, description, instruction] = [read('senderName'), read('description'), read('instruction')];
  const lead = joined(sentence, sender && `Message from ${sender.replace(/\.$/, '')}.`);
  // Each may have half of the room that is left, and whatever the other does not need.
  const room = MAX_TEXT_CHARACTERS - lead.length - [description, instruction].filter(Boolean).length;
  const described = description && cutTo(description, Math.max(Math.floor(room / 2), room - instruction.length));
  const instructed = instruction && cutTo(instruction, room - described.length);
  return cutTo(joined(lead, described, instructed), MAX_TEXT_CHARACTERS);
}
