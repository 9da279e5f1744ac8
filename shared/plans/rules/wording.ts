import { goesTo } from '@shared/alert/channel';
import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import type { Finding } from '@shared/alert/finding';
import { phoneTexts } from '@shared/alert/phone';
import { cite, error, federal, warning } from '@shared/plans/cite';
import { estimateVoiceSeconds, messageParts, messageText } from '@shared/plans/message';
import { monthlyScript } from '@shared/plans/required-tests/script';
import { crawlSentence } from '@shared/plans/signal';
import { isTestEvent } from '@shared/same/event-codes';
import { blanksIn } from '@shared/text/blanks';
import { normalized } from '@shared/text/normalize';
import { bareWords, minutesAndSeconds } from '@shared/text/words';
import type { Case } from './rule';

const BRACKETED = /\[[^[\]]*\]/g;

/** These match `bareWords`, in which "isn't" is "isn t". The second language is the Spanish of the CAP text. */
const CLAIMS_TO_BE_REAL =
  /\b(?:(?:(?:not|isn ?t) (?:just |only |merely )?an?|is not?) (?:drill|test|exercise|rehearsal|practice|simulation)|this is (?:an? |the |for )?(?:real|actual)|no es (?:una? )?(?:simulacro|prueba|ejercicio)|es una emergencia real)\b/;
const CLAIMS_TO_BE_A_TEST = /\bthis is (?:only |just )?an? (?:drill|test|exercise)\b/;

/** The words that the public gets on the channel that is being judged. */
function texts({ plan, draft, channel }: Case): [Finding['field'], string][] {
  if (channel === 'phones') return Object.values(phoneTexts(draft)).map((text) => ['phone', text]);
  const body = channel === 'eas' ? messageParts(plan, draft)?.body : (draft.message ?? '');
  if (body === undefined) return [];
  return [
    ['message', body],
    ['spanishMessage', draft.spanishMessage ?? ''],
  ];
}

export function* messageIsWritten({ plan, draft }: Case): Iterable<Finding> {
  const parts = messageParts(plan, draft);
  if (!parts) {
    if (!draft.message?.trim() || goesTo(draft, 'weather-radio')) return;
    const message = 'A weekly test is the header and end of message alone, so this text is not spoken.';
    yield warning('message', message, federal('11.61(a)(2)'));
  } else if (bareWords(parts.body) === '') {
    const message = 'Write the message: what is happening, where, and what people should do.';
    yield error('message', message, cite(plan, plan.voice.section, 'message'));
  }
}

export function* placeholdersAreFilled(subject: Case): Iterable<Finding> {
  for (const [field, text] of texts(subject)) {
    const bracketed = [...new Set(text.match(BRACKETED))];
    const unfilled = blanksIn(text);
    const citation = cite(subject.plan, subject.plan.voice.section, 'message');
    if (unfilled.length > 0) {
      yield error(field, `Fill in ${unfilled.join(', ')}, and remove the brackets.`, citation);
    } else if (bracketed.length > 0 && field !== 'phone') {
      yield warning(field, `Check ${bracketed.join(', ')}: words in brackets go out as they stand.`, citation);
    }
  }
}

/** A drill that said "this is not a drill" set off Hawaii's false missile alert of 2018. */
export function* wordingMatchesPurpose(subject: Case): Iterable<Finding> {
  const { draft } = subject;
  const rehearsal = draft.mode !== 'live' || isTestEvent(draft.event);
  for (const [field, text] of texts(subject)) {
    const claim = (rehearsal ? CLAIMS_TO_BE_REAL : CLAIMS_TO_BE_A_TEST).exec(bareWords(normalized(text, 'NFKC')))?.[0];
    if (claim === undefined) continue;
    const said = claim.replace('isn t', 'isn’t');
    if (rehearsal) {
      const message = `Remove "${said}". A test or exercise must never claim to be real.`;
      yield error(field, message, federal('11.45(a)'));
    } else {
      const message = `The message says "${said}", but this goes out as a real alert. To rehearse, use Practice.`;
      yield warning(field, message, federal('11.45(a)'));
    }
  }
}

export function* voiceFits({ plan, draft }: Case): Iterable<Finding> {
  const text = messageText(plan, draft);
  const { maxSeconds, under, section } = plan.voice;
  const seconds = draft.voiceSeconds ?? estimateVoiceSeconds(text);
  if (text === '' || seconds < maxSeconds || (seconds === maxSeconds && !under)) return;
  const length = `${draft.voiceSeconds === undefined ? 'about ' : ''}${minutesAndSeconds(Math.ceil(seconds))}`;
  const limit = `${under ? 'must stay under' : 'may last at most'} ${minutesAndSeconds(maxSeconds)}`;
  yield error(
    'message',
    `Spoken in full, this takes ${length}, and it ${limit}. Shorten it.`,
    cite(plan, section, 'message'),
  );
}

/** A station puts a sentence about the header before the text, and cuts the whole. The audio is never cut. */
export function* crawlFits(subject: Case): Iterable<Finding> {
  // A message that is too long to speak must be shortened anyway.
  if ([...voiceFits(subject)].length > 0) return;
  const { plan, draft, issuedAt } = subject;
  const sentence = crawlSentence(plan, draft, issuedAt);
  const crawled = { message: messageText(plan, draft), spanishMessage: draft.spanishMessage ?? '' };
  for (const field of ['message', 'spanishMessage'] as const) {
    const over = `${sentence} ${crawled[field]}`.length - MAX_TEXT_CHARACTERS;
    if (over <= 0) continue;
    const message = `With the list of counties, this is about ${over} characters too long for a TV crawl, which will lose its end. Put what to do first.`;
    yield warning(field, message, { source: 'ECIG CAP to EAS guide, 3.6' });
  }
}

export function* monthlyTestFollowsScript({ plan, draft }: Case): Iterable<Finding> {
  const script = draft.event === 'RMT' ? monthlyScript(plan, draft) : undefined;
  if (!script || bareWords(messageParts(plan, draft)?.body ?? '') === bareWords(script.text)) return;
  const message = `The plan has a script for this test. Clear the message to use it. ${script.note ?? ''}`.trim();
  yield warning('message', message, cite(plan, script.section, 'message'));
}
