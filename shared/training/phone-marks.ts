import { missingParts } from '@shared/advice/warning-parts';
import { channelsOf, describeChannels, goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { phoneTexts } from '@shared/alert/phone';
import { intersection, union } from '@shared/geography/clip';
import { areaKm2, shapeRegion } from '@shared/geography/geometry';
import type { Region } from '@shared/geography/outline';
import type { Shape } from '@shared/geography/shape';
import type { Plan } from '@shared/plans/plan';
import type { Judgement, Topic } from './marks';
import { describeGaps } from './message-gaps';
import type { Scenario } from './scenario';

/** Nobody draws by hand to the yard, and too wide does less harm than too narrow. */
const LEAST_COVERED = 0.9;
const MOST_TIMES_WIDER = 3;

function judgeChannels(model: Draft, draft: Draft): Judgement {
  const [needed, given] = [model, draft].map((each) => describeChannels(channelsOf(each)));
  const good = (['eas', 'phones'] as const).every((channel) => goesTo(model, channel) === goesTo(draft, channel));
  return [good, `You chose ${given ?? ''}.${good ? '' : ` This called for ${needed ?? ''}.`}`];
}

function judgeShape(needed: readonly Shape[], drawn: readonly Shape[]): Judgement {
  const [first] = needed;
  if (!first) {
    const good = drawn.length === 0;
    return [
      good,
      good
        ? 'Every phone in the counties was needed.'
        : 'Every phone in the counties was needed, and your shape left some out.',
    ];
  }
  if (drawn.length === 0) return [false, 'You drew no shape, so every phone in the counties was alerted.'];

  const [, longitude = 0] = (first.kind === 'circle' ? first.centre : first.corners[0]) ?? [];
  const regionOf = (shapes: readonly Shape[]): Region =>
    union(shapes.flatMap((shape) => shapeRegion(shape, longitude)));
  const [danger, alerted] = [regionOf(needed), regionOf(drawn)];
  const covered = areaKm2(intersection(danger, alerted)) / areaKm2(danger);
  const times = areaKm2(alerted) / areaKm2(danger);
  const words = `Your shape covers ${Math.round(covered * 100)}% of the area in danger, and is ${times.toFixed(1)} times its size.`;
  if (covered < LEAST_COVERED) return [false, `${words} People in the rest were not warned.`];
  return times > MOST_TIMES_WIDER ? [false, `${words} Most of those alerted were in no danger.`] : [true, words];
}

/** The fullest text must be a whole warning. The short one has no room for that, but must say what to do. */
export function phoneTextFaults(plan: Plan, scenario: Scenario, draft: Draft): string[] {
  const { short, long } = phoneTexts(draft);
  const silent = long !== '' && missingParts(plan.geography, short).includes('what to do');
  return [
    ...describeGaps(plan, scenario, long || short),
    ...(silent ? ['The short text, which is all that older phones show, does not seem to say what to do.'] : []),
  ];
}

/** Nothing where both the answer and the trainee are for stations, and the drill has no phones. */
export function judgePhones(
  plan: Plan,
  scenario: Scenario,
  model: Draft,
  draft: Draft,
): Partial<Record<Topic, Judgement>> {
  if (!goesTo(model, 'phones')) return goesTo(draft, 'eas') ? {} : { Channels: judgeChannels(model, draft) };
  if (!goesTo(draft, 'phones')) return { Channels: judgeChannels(model, draft) };
  const faults = phoneTextFaults(plan, scenario, draft);
  return {
    Channels: judgeChannels(model, draft),
    Shape: judgeShape(model.shapes ?? [], draft.shapes ?? []),
    'Phone text': [faults.length === 0, faults.join(' ') || 'It has every part and fact that was needed.'],
  };
}
