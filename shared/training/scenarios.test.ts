import { describe, expect, test } from 'vitest';
import { findGazetteer } from '@shared/geography/gazetteers';
import { bundledPlans } from '@shared/plans/bundled';
import { check } from '@shared/plans/check';
import { homeCounties } from '@shared/plans/choices';
import { bundled, faultsOf, NOW } from '@shared/plans/testing/plans';
import { BUNDLED_SCENARIOS } from './bundled';
import { debrief } from './debrief';
import { guidedScenario } from './guided';
import { weakTopics } from './marks';
import { scenarioFaults, solution } from './solve';

const SCENARIOS = Object.entries(BUNDLED_SCENARIOS);

test('there are at least ten scenarios, which cover every plan and use only fictional phone numbers', () => {
  expect(SCENARIOS.length).toBeGreaterThanOrEqual(10);
  expect(new Set(SCENARIOS.map(([, { sender }]) => sender.plan))).toEqual(new Set(bundledPlans().map(({ id }) => id)));
  for (const number of JSON.stringify(SCENARIOS).match(/\d{3}-\d{4}/g)) expect(number).toMatch(/^555-01/);
});

describe.each(SCENARIOS)('%s', (_id, scenario) => {
  const plan = bundled(scenario.sender.plan);
  const { act } = scenario.answer;
  const draft = solution(plan, scenario);

  test('is solved by its answer under its plan', () => {
    expect(scenarioFaults(plan, scenario, NOW)).toEqual([]);
    expect(weakTopics(debrief(plan, scenario, { act, draft, reason: 'No.' }, scenario.targetSeconds))).toEqual([]);
    if (act !== 'hold') expect(check(plan, draft, { now: NOW }).verdict).toBe(act === 'request' ? act : 'allowed');
  });

  test('has an answer whose words raise no warning, in Practice or as the real thing, at any hour', () => {
    const { towns } = findGazetteer(plan.state);
    const hours = act === 'send' || act === 'request' ? [0, 6, 12, 18] : [];
    const moments = hours.map((hour) => ({ now: new Date(NOW.getTime() + hour * 3_600_000), towns }));
    const findings = ['practice', 'live'].flatMap((mode) =>
      moments.flatMap((at) => check(plan, { ...draft, mode }, at).findings),
    );
    expect(findings.filter(({ field }) => field === 'message')).toEqual([]);
  });

  test('is failed by the opposite choice', () => {
    const deed = act === 'hold' ? { act: 'send', draft } : { act: 'hold', reason: 'No.' };
    expect(weakTopics(debrief(plan, scenario, deed, 1))).toContain('Route');
  });
});

test('the plan itself bars what the scenarios say that it bars', () => {
  const faults = (id, changes) => {
    const scenario = BUNDLED_SCENARIOS[id];
    const plan = bundled(scenario.sender.plan);
    return faultsOf(check(plan, { ...solution(plan, scenario), ...changes }, { now: NOW }));
  };
  const truthful = ['abduction', 'imminent-danger', 'description', 'ncic-entered'];
  const alert = { message: 'Help.', locations: ['013000'] };
  expect(faults('georgia-eighteen', { ...alert, attested: truthful })).toEqual(['error:attested']);
  expect(faults('alaska-local-agency', { ...alert, locations: ['002150'] })).toContain('error:authority');
  const { givenMessage } = BUNDLED_SCENARIOS['carolina-long-message'];
  expect(faults('carolina-long-message', { message: givenMessage })).toEqual(['error:message']);
});

test('every kind of agency gets a guided drill that ends in a DMO', () => {
  for (const plan of bundledPlans()) {
    for (const { id } of plan.authorities) {
      const scenario = guidedScenario(plan, { plan: plan.id, authority: id, county: homeCounties(plan, id)?.[1] });
      expect(scenarioFaults(plan, scenario, NOW), `${plan.id} ${id}`).toEqual([]);
      expect(check(plan, solution(plan, scenario), { now: NOW }).headers).toEqual([expect.stringContaining('-DMO-')]);
    }
  }
});

test.each([
  [{ act: 'request' }, 'answer.act'],
  [{ event: 'LAE' }, 'answer.event'],
  [{ alsoFits: ['XYZ'] }, 'answer.alsoFits'],
  [{ locations: ['039049'] }, 'answer.locations'],
  [{ locations: [] }, 'answer.locations'],
  [{ shortestMinutes: 20 }, 'answer.shortestMinutes'],
  [{ longestMinutes: 60 }, 'answer.longestMinutes'],
  [{ message: 'Chlorine at Make-Believe. Stay indoors.' }, 'answer.message'],
  [{ keyFacts: ['ammonia'] }, 'answer.keyFacts'],
  [{ act: 'correct' }, 'givenMessage'],
  [{ act: 'hold', event: '' }, 'answer.event'],
])('an answer with %j is at fault in %s', (changes, field) => {
  const sound = BUNDLED_SCENARIOS['ohio-derailment'];
  const scenario = { ...sound, answer: { ...sound.answer, ...changes } };
  expect(scenarioFaults(bundled('oh-se'), scenario, NOW)[0]?.field).toBe(field);
});
