import type { Finding } from '@shared/alert/finding';
import { cite, error, warning } from '@shared/plans/cite';
import type { Case } from '@shared/plans/rules/rule';
import { blanksIn } from '@shared/text/blanks';
import { matchesIn } from '@shared/text/matches';
import { listAll } from '@shared/text/words';
import { around, quoted, textsOf } from './texts';

const BRACKETED = /\[[^[\]]*\]/g;
const FIELD =
  '(?:name|location|place|area|street|road|address|time|date|day|county|city|town|agency|number|phone|hazard|description|shelter|direction|jurisdiction|instruction|action|detail|zone|event|incident|contact|vehicle|suspect)';

/** The ways in which other people's templates leave a gap. */
const OTHER_BLANKS = new RegExp(
  [
    String.raw`\{{1,2}[^{}\n]{0,60}\}{1,2}`,
    String.raw`<{1,2}(?!\/?(?:b|i|u|p|br)>)[a-z][a-z _/-]{1,40}>{1,2}|«${FIELD}[^»]{0,30}»`,
    String.raw`\[${FIELD}\b(?![^[\]]{0,200}\])`,
    String.raw`(?<!_)_{3,}|(?<!\w)__(?!\w)`,
    String.raw`\*${FIELD} ${FIELD}\*|\b[a-z]{1,20}_${FIELD}\b(?![@.]\w)`,
    String.raw`\((?:insert|fill in|specify|describe|(?:enter|add|type|list) (?!(?:from|on|at|by|via|off|through) )(?:[a-z]{1,12} ){0,2}${FIELD}s?|name of)\b[^()]{0,60}\)`,
    String.raw`\((?:your )?${FIELD}(?:(?:[ /]| and | or )${FIELD}){0,3}(?: here)?\)`,
    String.raw`\binsert (?:[a-z]{1,12} )?${FIELD}(?: ${FIELD})?(?: here)?\b|\b${FIELD} goes here\b`,
    String.raw`%[a-z_]{3,30}%|\$[a-z_]{3,30}\b|#[a-z_]{3,30}#`,
    String.raw`\bx{1,2}[:/]xx\b|\bx{3,12}(?:-x{3,4}){0,2}\b|\bxx\b|(?<![#?])[#?]{3,}|\blorem ipsum\b|\bTB[DA]\b`,
  ].join('|'),
  'gi',
);

/** A witness may have seen only part of a plate, and XXX is a size. */
function isGap(words: string, { 0: blank, index }: RegExpExecArray): boolean {
  return !/^[x?_#]/i.test(blank) || !/\b(?:plate|tag|partial|size)\b.{0,20}$/i.test(around(words, index, index).before);
}

function asField(blank: string, count: number): string {
  const label = /^[x:/-]+$/i.test(blank) ? '' : blank.replace(/\b(?:insert|enter|here)\b|[^a-z]/gi, ' ');
  return `[${label.replace(/\s+/g, ' ').trim().toUpperCase() || `BLANK ${count}`}]`;
}

export function* placeholdersAreFilled(subject: Case): Iterable<Finding> {
  const citation = cite(subject.plan, subject.plan.voice.section, 'message');
  for (const { field, name, words, reworded } of textsOf(subject)) {
    const bracketed = [...new Set(words.match(BRACKETED))];
    const unfilled = blanksIn(words);
    if (unfilled.length > 0) {
      yield error(field, `Fill in ${unfilled.join(', ')}, and remove the brackets.`, citation);
    } else if (bracketed.length > 0 && field !== 'phone') {
      yield warning(field, `Check ${bracketed.join(', ')}: words in brackets go out as they stand.`, citation);
    }

    const gaps = [...matchesIn(words, OTHER_BLANKS)].filter((match) => isGap(words, match));
    if (gaps.length === 0) continue;
    const order = new Map(gaps.map(({ index }, count) => [index, count + 1]));
    const withFields = words.replace(OTHER_BLANKS, (blank, at: number) => {
      const count = order.get(at);
      return count ? asField(blank, count) : blank;
    });
    const message = `The ${name} still has ${listAll(quoted(gaps.map(([blank]) => blank)))}, which would go out unfilled.`;
    yield {
      ...warning(field, message, { source: 'A blank must be filled in' }),
      fixes: field === 'message' ? [{ label: 'Fill in', changes: reworded(withFields) }] : [],
    };
  }
}
