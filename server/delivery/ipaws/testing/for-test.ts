import { expect, onTestFinished, vi } from 'vitest';
import { ipawsOutcomeOf } from '@shared/alert/delivery';
import { channelOutcomes } from '@shared/alert/ipaws-outcome';
import { getAlert } from '@shared/api/alerts';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { giveAccount } from './account';
import { startStandIn } from './stand-in';

export const eventually = (expectation) => vi.waitFor(expectation, { timeout: 60_000, interval: 50 });

/** A stand-in that closes with the test, and fails it if any request was wrong. Give it the studio's `now`. */
export async function standInForTest(options = {}) {
  const standIn = await startStandIn(options);
  onTestFinished(async () => {
    await standIn.close();
    expect(standIn.faults).toEqual([]);
  });
  return standIn;
}

/** A studio whose first agency has a live account, with its administrator at `desk`. */
export async function studioWithAccount(agency = AGENCIES.athens) {
  const studio = await startStudio();
  const ipaws = await standInForTest({ now: studio.context.now });
  const desk = await studio.join(agency);
  await giveAccount(desk, ipaws);
  return { ...studio, ipaws, desk };
}

/** What makes an Athens County draft one for phones too. */
export const FOR_PHONES = {
  channels: ['eas', 'phones'],
  phone: { short: 'Athens County EMA: chemical spill at the rail yard. Stay indoors until noon.' },
  shapes: [{ kind: 'circle', centre: [39.33, -82.1], radiusKm: 2 }],
};

/** Waits until IPAWS has no more to do for an alert. Gives each outcome by channel, or by "cancel" and channel. */
export function settled(desk, { id }) {
  return eventually(async () => {
    const outcome = ipawsOutcomeOf(await desk.call(getAlert, { params: { id } }));
    expect(outcome.messages.filter(({ stage }) => stage !== 'settled')).toEqual([]);
    const named = (each) => [each.kind === 'cancel' ? `cancel ${each.channel}` : each.channel, each];
    return Object.fromEntries(channelOutcomes(outcome).map(named));
  });
}
