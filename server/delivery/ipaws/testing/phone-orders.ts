import { randomUUID } from 'node:crypto';
import { warningKey } from '@shared/alert/finding';
import { releaseAlert } from '@shared/api/alerts';
import { findState } from '@shared/geography/states';

/** For a Georgia state desk: gives a function that makes order after order for phones, each for another county. */
export function phoneOrderMaker(desk) {
  const { counties } = findState('13');
  let count = 0;
  return async () => {
    const draft = desk.draft({
      channels: ['phones'],
      locations: [`0${counties[count++ % counties.length].fips}`],
      phone: { short: 'GEMA: chlorine is leaking at the rail yard. Stay indoors until noon.' },
    });
    const order = { idempotencyKey: randomUUID(), draft, everyPhone: true };
    // With no shape it always draws a warning, so this releases nothing.
    const { findings } = (await desk.send(releaseAlert, { body: order })).body;
    return { ...order, acceptedWarnings: findings.map(warningKey) };
  };
}
