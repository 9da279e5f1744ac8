import { countiesCovered } from '@shared/geography/location';
import { fixedPeriod } from '@shared/plans/choices';
import { cite, federal, type Citation } from '@shared/plans/cite';
import type { Plan } from '@shared/plans/plan';
import { findAuthority, senderStanding } from '@shared/plans/standing';
import type { Topic } from './marks';
import type { Scenario } from './scenario';

/** The section to reread on each topic: the plan's where it has one, and otherwise the federal rule. */
export function readingsFor(plan: Plan, { sender, answer }: Scenario): Record<Topic, Citation> {
  const authority = findAuthority(plan, sender.authority);
  const rules = plan.events[answer.event];
  const counties = countiesCovered(plan.geography, answer.locations);
  const area = plan.areas.find((local) => local.counties.some((fips) => counties.includes(fips)));

  const ofAuthority = (section?: string): Citation | undefined =>
    section === undefined ? undefined : cite(plan, section, `authority-${sender.authority}`);
  const ofEvent = (rule?: { section: string }): Citation | undefined =>
    rule && cite(plan, rule.section, `event-${answer.event}`);

  const codes = cite(plan, plan.codes.section, 'codes');
  const procedure = ofAuthority(authority?.section) ?? codes;
  const grant = ofAuthority(senderStanding(plan, sender, answer.event).grant?.section) ?? procedure;
  const testPeriods = fixedPeriod(plan, answer.event) === undefined ? undefined : plan.tests.periods;
  const header = federal('11.31(c)');
  return {
    Time: procedure,
    Route: {
      send: grant,
      request: grant,
      correct: federal('11.45'),
      hold: ofEvent(rules?.criteria ?? rules?.use) ?? grant,
    }[answer.act],
    Channels: federal('10.400'),
    Shape: federal('10.450(a)'),
    'Phone text': federal('10.430'),
    Event: ofEvent(rules?.use) ?? codes,
    Counties:
      ofAuthority(authority?.reach?.section) ??
      ofEvent(rules?.defaults) ??
      (area ? cite(plan, area.section, 'areas') : header),
    Period: testPeriods ? cite(plan, testPeriods.section, 'tests') : (ofEvent(rules?.defaults) ?? header),
    Message: cite(plan, plan.voice.section, 'message'),
  };
}
