import { eventChoices, servesCounty } from '@shared/plans/choices';
import { sendsItself } from '@shared/plans/sends-itself';
import { contactsFor } from '@shared/requests/contact';
import { listAny } from '@shared/text/words';
import { readAgencies } from '@server/accounts/agencies';
import { currentPlan } from '@server/plans/store';
import type { Check } from '@server/readiness/check';
import { contacts } from '@server/requests/contacts';

/** For an agency that can only ask another, the way to the air is a colleague on this studio or a telephone number. */
export const numbers: Check = {
  id: 'numbers',
  title: 'Whom to ask',
  async look(store, agency) {
    if (!agency) return undefined;
    const plan = await currentPlan(store, agency.plan);
    if (sendsItself(plan, agency)) return undefined;
    const saved = await contacts.read(store, agency.id);
    const here = (await readAgencies(store, { plan: plan.id })).filter((other) => servesCounty(plan, other, agency));
    const inReach = plan.authorities.filter(
      (taker) => contactsFor(saved, taker).length > 0 || here.some(({ authority }) => authority === taker.id),
    );
    const cutOff = eventChoices(plan, agency).filter(({ via }) => !inReach.some(({ id }) => via.includes(id)));
    const missing = plan.authorities.filter(({ id }) => cutOff.some(({ via }) => via.includes(id)));
    if (missing.length === 0) return { level: 'good', found: 'Each code has someone on this studio, or a number.' };
    return {
      level: 'warning',
      found: `You would have to phone, and no number is saved for ${listAny(missing.map(({ name }) => name))}.`,
      advice: 'Save the number that is answered at night.',
      link: { to: '/settings/contacts', label: 'Contacts' },
    };
  },
};
