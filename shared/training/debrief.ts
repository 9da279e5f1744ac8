import { goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { describeSomeLocations } from '@shared/geography/location';
import { messageParts } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { authorityNames, findAuthority, senderStanding } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { describePeriod } from '@shared/same/period';
import { bareWords, describeSeconds, listAny } from '@shared/text/words';
import { compareAreas, type AreaComparison } from './compare-areas';
import { TOPICS, type Debrief, type Judgement, type Topic } from './marks';
import { describeGaps } from './message-gaps';
import { judgePhones } from './phone-marks';
import { readingsFor } from './readings';
import type { Act, Scenario } from './scenario';

/** What the trainee did. */
export type Deed = { act: 'hold'; reason: string } | { act: Exclude<Act, 'hold'>; draft: Draft; requestId?: string };

function named(code: string): string {
  return `${eventName(code)} (${code})`;
}

function judgeRoute(plan: Plan, { sender, answer }: Scenario, deed: Deed): Judgement {
  const standing = senderStanding(plan, sender, answer.event);
  const takers = listAny(authorityNames(plan, standing.kind === 'request' ? standing.via : []));
  const [did, right] = [
    {
      send: 'You sent a new alert yourself.',
      request: 'You asked another agency to send it.',
      correct: 'You corrected the false alert.',
      hold: 'You chose not to send.',
    }[deed.act],
    {
      send: 'This was yours to send.',
      request: `The plan has you ask ${takers}.`,
      correct: 'The false alert needed a correction, made from the In force page.',
      hold: 'The right act was not to send.',
    }[answer.act],
  ];
  const changedRole =
    deed.act !== 'hold' && (['plan', 'authority', 'county'] as const).some((key) => deed.draft[key] !== sender[key]);
  if (changedRole) {
    return [false, `You left your role as ${findAuthority(plan, sender.authority)?.name ?? ''}. ${right}`];
  }
  return deed.act === answer.act ? [true, did] : [false, `${did} ${right}`];
}

function judgeEvent({ answer }: Scenario, { event }: Draft): Judgement {
  const good = [answer.event, ...answer.alsoFits].includes(event);
  return [good, good ? `${named(event)} fits.` : `You chose ${named(event)}. This called for ${named(answer.event)}.`];
}

function judgeCounties({ geography }: Plan, { missed, overAlerted }: AreaComparison): Judgement {
  const faults = [
    missed.length > 0 && `Missed: ${describeSomeLocations(geography, missed)}.`,
    overAlerted.length > 0 && `Over-alerted: ${describeSomeLocations(geography, overAlerted)}.`,
  ].filter(Boolean);
  return [faults.length === 0, faults.join(' ') || 'None missed, and none over-alerted.'];
}

function judgePeriod({ answer }: Scenario, { durationMinutes }: Draft): Judgement {
  const { shortestMinutes, longestMinutes } = answer;
  const given = describePeriod(durationMinutes);
  if (durationMinutes >= shortestMinutes && durationMinutes <= longestMinutes) return [true, `${given} fits.`];
  const range = [...new Set([shortestMinutes, longestMinutes])].map(describePeriod).join(' to ');
  return [false, `${given} is too ${durationMinutes < shortestMinutes ? 'short' : 'long'}. This called for ${range}.`];
}

function bodyOf(plan: Plan, draft: Draft): string {
  return messageParts(plan, draft)?.body ?? '';
}

function judgeMessage(plan: Plan, scenario: Scenario, body: string, model: string): Judgement {
  if (scenario.answer.message === '') {
    const good = bareWords(body) === bareWords(model);
    return [good, good ? 'You kept to the script.' : 'This test has a script. Leave the message empty to use it.'];
  }
  const faults = describeGaps(plan, scenario, body);
  return [faults.length === 0, faults.join(' ') || 'It has every part and fact that was needed.'];
}

function forPhones(draft: Draft): Pick<Draft, 'event' | 'phone' | 'shapes'> {
  return { event: draft.event, phone: goesTo(draft, 'phones') ? draft.phone : undefined, shapes: draft.shapes };
}

/** The scenario's answer as a draft. */
export function modelDraft({ sender, answer }: Scenario): Draft {
  const { event, locations, shortestMinutes: durationMinutes, message } = answer;
  const draft: Draft = { ...sender, mode: 'practice', event, locations, durationMinutes, message, attested: [] };
  if (!answer.phones) return draft;
  const { stations, shapes, ...phone } = answer.phones;
  return { ...draft, channels: stations ? ['eas', 'phones'] : ['phones'], shapes, phone };
}

/** Sets what was done against the scenario's answer. Where either is not to send, there is no alert to go through. */
export function debrief(plan: Plan, scenario: Scenario, deed: Deed, seconds: number): Debrief {
  const { answer, targetSeconds } = scenario;
  const draft = deed.act === 'hold' ? undefined : deed.draft;
  const shouldHold = answer.act === 'hold';
  const areas = compareAreas(plan.geography, shouldHold ? [] : answer.locations, draft?.locations ?? []);
  const words = deed.act === 'hold' ? deed.reason : bodyOf(plan, deed.draft);
  const model = modelDraft(scenario);
  const modelMessage = shouldHold ? '' : bodyOf(plan, model);

  const judgements: Partial<Record<Topic, Judgement>> = {
    Time: [
      seconds <= targetSeconds,
      `${describeSeconds(seconds)}, against a target of ${describeSeconds(targetSeconds)}.`,
    ],
    Route: judgeRoute(plan, scenario, deed),
    ...((draft !== undefined || !shouldHold) && { Counties: judgeCounties(plan, areas) }),
    ...(draft &&
      !shouldHold && {
        Event: judgeEvent(scenario, draft),
        Period: judgePeriod(scenario, draft),
        ...(goesTo(model, 'eas') && { Message: judgeMessage(plan, scenario, words, modelMessage) }),
        ...judgePhones(plan, scenario, model, draft),
      }),
  };
  const readings = readingsFor(plan, scenario);
  const marks = TOPICS.flatMap((topic) => {
    const judgement = judgements[topic];
    return judgement ? [{ topic, good: judgement[0], words: judgement[1], ...readings[topic] }] : [];
  });
  const requestId = deed.act === 'request' ? deed.requestId : undefined;
  const phones =
    draft && answer.phones && !shouldHold ? { given: forPhones(draft), model: forPhones(model) } : undefined;
  return { seconds, marks, areas, words, held: !draft, requestId, modelMessage, phones, lesson: answer.lesson };
}
