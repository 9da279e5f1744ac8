import { goesTo } from '@shared/alert/channel';
import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import type { Finding } from '@shared/alert/finding';
import { cite, error, federal, warning } from '@shared/plans/cite';
import { estimateVoiceSeconds, messageParts, messageText } from '@shared/plans/message';
import { monthlyScript } from '@shared/plans/required-tests/script';
import { crawlSentence } from '@shared/plans/signal';
import { bareWords, minutesAndSeconds } from '@shared/text/words';
import type { Case } from './rule';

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
