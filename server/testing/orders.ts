import { randomUUID } from 'node:crypto';
import { warningKey } from '@shared/alert/finding';
import { releaseAlert } from '@shared/api/alerts';
import { findState } from '@shared/geography/states';

/** For a Georgia desk: gives a function that makes release after release, each with a header of its own. */
export async function orderMaker(desk) {
  const counties = findState('13').counties.map(({ fips }) => `0${fips}`);
  const { draft, voiceId } = await desk.order(desk.draft({ id: undefined, message: 'Stay indoors.' }));
  const pair = (count) => {
    const first = count % counties.length;
    return [counties[first], counties[(first + 1 + Math.floor(count / counties.length)) % counties.length]];
  };

  let count = 0;
  const next = (acceptedWarnings) => ({
    idempotencyKey: randomUUID(),
    draft: { ...draft, locations: pair(count++) },
    voiceId,
    acceptedWarnings,
  });

  // Two alerts that share a county draw the warning of a repeat, which every later one then accepts.
  const first = await desk.call(releaseAlert, { body: next([]) });
  await desk.report(first, { type: 'started' });
  const { findings = [] } = (await desk.send(releaseAlert, { body: next([]) })).body;
  return () => next(findings.map(warningKey));
}
