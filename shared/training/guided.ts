import type { Sender } from '@shared/alert/draft';
import { countyLocation, describeLocation } from '@shared/geography/location';
import { fixedStationIds, reach } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { findAuthority, listedCodes, senderStanding } from '@shared/plans/standing';
import { eventName, findEvent } from '@shared/same/event-codes';
import { scenarioSchema, type Scenario } from './scenario';

/** The codes that suit the drill's story, best first. */
const DAM_CODES = ['CEM', 'EVI', 'LAE', 'CDW'];

/** The agency's own role where it may send the alert. Otherwise that of one who may, so that the drill ends in sound. */
function roleFor(plan: Plan, own: Sender, event: string): Sender | undefined {
  const others = plan.authorities.map(({ id, local }) => ({
    plan: plan.id,
    authority: id,
    county: local ? (own.county ?? plan.seat) : undefined,
  }));
  const role = [own, ...others].find((sender) => {
    const { kind, grant } = senderStanding(plan, sender, event);
    return kind === 'allowed' && grant.warning === undefined;
  });
  return (
    role && {
      ...role,
      stationId: fixedStationIds(plan, role)[0] ?? (role === own ? own.stationId : undefined) ?? 'DRILL',
    }
  );
}

/** A first drill, made from the agency's own plan and county. Nothing where the plan lets nobody send a warning. */
export function guidedScenario(plan: Plan, own: Sender): Scenario | undefined {
  const codes = [...DAM_CODES, ...listedCodes(plan).filter((code) => findEvent(code)?.kind !== 'test')];
  const event = codes.find((code) => roleFor(plan, own, code)) ?? '';
  const sender = roleFor(plan, own, event);
  if (!sender) return undefined;
  const { counties } = reach(plan, sender);
  const location = countyLocation(
    [own.county, plan.seat, ...counties].find((fips) => counties.includes(fips ?? '')) ?? '',
  );
  const county = describeLocation(plan.geography, location);
  const role = findAuthority(plan, sender.authority)?.name ?? '';
  const [story, message] = DAM_CODES.includes(event)
    ? [
        `Pretend Lake Dam in ${county} may fail within the hour.`,
        `Emergency officials warn that Pretend Lake Dam in ${county} may fail. Move to high ground now.`,
      ]
    : [
        `There is a pretend emergency in ${county}.`,
        `Emergency officials warn of a pretend danger in ${county}. Listen for instructions now.`,
      ];

  return scenarioSchema.parse({
    title: 'Guided first drill',
    briefing: `${story} As ${role}, send the ${eventName(event)} to that county. The words are written for you.`,
    sender,
    targetSeconds: 120,
    givenMessage: message,
    answer: {
      act: 'send',
      event,
      locations: [location],
      shortestMinutes: 60,
      message,
      lesson:
        sender.authority === own.authority
          ? 'An alert is three header bursts, the attention signal, the voice and three end bursts. A real alert takes the same steps, and you also type its code to confirm.'
          : `An alert is three header bursts, the attention signal, the voice and three end bursts. This drill has you play ${role} so that you can hear them. Your quick card shows what your own agency may send or request.`,
    },
  });
}
