import { areaWhere, CORRECTED, type Accounted, type Says, type Sent } from '@shared/alert/account';
import type { Alert } from '@shared/alert/alert';
import { outside, overlap, type Area } from '@shared/alert/area';
import { goesTo } from '@shared/alert/channel';
import type { Draft, FollowUpKind } from '@shared/alert/draft';
import { areaWarned } from '@shared/alert/in-force';
import { describeLocations } from '@shared/geography/location';
import { senderName, senderTimeZone } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { describeTime } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { listAll } from '@shared/text/words';
import { allClearFor } from './all-clear';
import { retractionForPhones, updateForPhones } from './phone-wording';

/** A longer list would keep listeners waiting for the words that matter. */
const MOST_PLACES_NAMED = 4;
const MOST_ALERTS_DESCRIBED = 2;
const CHANGE = '[What has changed]';

export type Earlier = Accounted<Sent & Pick<Alert, 'agency' | 'deliveries' | 'requested'>>;
export type Wording = Pick<Draft, 'message' | 'spanishMessage' | 'phone'>;

/** What the server holds: the plan's unexpired alerts of one mode, and the one that is followed up. */
export interface Facts {
  plan: Plan;
  now: Date;
  alerts: readonly Earlier[];
}

function nameArea({ geography }: Plan, area: Area, otherwise: string): string {
  return area.length <= MOST_PLACES_NAMED ? describeLocations(geography, area) : otherwise;
}

function issued(plan: Plan, { issuedAt }: Sent, sender: Draft): string {
  return describeTime(new Date(issuedAt), senderTimeZone(plan, sender));
}

/** The alerts of other emergencies that still warn some of this area, each with that part. */
export function othersInForce({ plan, now, alerts }: Facts, earlier: Earlier, area: Area): [Earlier, string[]][] {
  return alerts
    .filter(({ account }) => account.emergency !== earlier.account.emergency)
    .map((other): [Earlier, string[]] => [other, overlap(plan.geography, areaWarned(other, now), area)])
    .filter(([, shared]) => shared.length > 0)
    .sort(([a], [b]) => a.issuedAt.localeCompare(b.issuedAt) || a.id.localeCompare(b.id));
}

/** What a retraction must not be taken to end. Empty where nothing else is in force. */
function stillApplies(facts: Facts, earlier: Earlier, area: Area): string {
  const { plan } = facts;
  const others = othersInForce(facts, earlier, area);
  if (others.length === 0) return '';
  const follow = `Keep following ${others.length > 1 ? 'their' : 'its'} instructions.`;
  if (others.length > MOST_ALERTS_DESCRIBED) {
    const names = [...new Set(others.map(([{ draft }]) => eventName(draft.event)))];
    return `Other alerts still apply: ${listAll(names)}. ${follow}`;
  }
  const described = others.map(([other, shared]) => {
    const name = `${eventName(other.draft.event)} for ${nameArea(plan, shared, 'this area')}`;
    return `A separate ${name}, issued ${issued(plan, other, earlier.draft)}, still applies.`;
  });
  return [...described, follow].join(' ');
}

/** Empty unless a retraction leaves its own emergency in force somewhere. */
function standsElsewhere({ plan, now, alerts }: Facts, earlier: Earlier, area: Area): string {
  const related = alerts.filter(({ account }) => account.emergency === earlier.account.emergency);
  const warned = related.flatMap((alert) => areaWarned(alert, now)).sort();
  const rest = outside(plan.geography, warned, area);
  return rest.length > 0 ? `The alert still applies in ${nameArea(plan, rest, 'other areas')}.` : '';
}

/** Where an all clear came before this false alarm, so that taking it back leaves the alert ended. */
export function areaAlreadyEnded({ plan }: Facts, { account }: Earlier, area: Area): string[] {
  const ended = account.fates.flatMap(({ afterAllClear, locations }) => (afterAllClear ? locations : []));
  return overlap(plan.geography, area, ended);
}

/** What a retraction for this area tells the public. */
export function retractionSays(facts: Facts, earlier: Earlier, kind: FollowUpKind, area: Area): Says {
  const ended = areaAlreadyEnded(facts, earlier, area);
  const isOver = ended.length > 0 && outside(facts.plan.geography, area, ended).length === 0;
  return kind === 'all-clear' || isOver ? 'ended' : CORRECTED[earlier.account.says];
}

/** The words that the server writes. Nothing in them comes from an agency's settings, not even its name. */
export function readyWording(facts: Facts, earlier: Earlier, kind: FollowUpKind, area: Area): Wording {
  const { plan } = facts;
  const { draft, account } = earlier;
  const [sender, phones] = [senderName(plan, draft), goesTo(draft, 'phones')];
  if (kind === 'repeat') return { message: draft.message, spanishMessage: draft.spanishMessage, phone: draft.phone };
  if (kind === 'update') {
    const phone = phones ? updateForPhones(draft, sender, CHANGE) : undefined;
    return { message: `Update. ${CHANGE}. ${draft.message ?? ''}`, phone };
  }

  const alert = `${eventName(draft.event)} for ${nameArea(plan, area, 'this area')}`;
  const time = issued(plan, earlier, draft);
  const others = stillApplies(facts, earlier, area);
  const elsewhere = standsElsewhere(facts, earlier, area);
  const gist = {
    says: retractionSays(facts, earlier, kind, area),
    mistaken: account.says !== 'warning',
    ...{ sender, others: others !== '', elsewhere: elsewhere !== '' },
  } as const;
  const say = (...languages: [english: string[], spanish: string[]]): Wording => {
    const [english = '', spanish = ''] = languages.map((sentences) => sentences.filter(Boolean).join(' '));
    return {
      message: english,
      spanishMessage: draft.spanishMessage?.trim() ? spanish : undefined,
      phone: phones ? retractionForPhones(draft, { ...gist, english, spanish }) : undefined,
    };
  };
  const lower = (english: string, spanish: string): Wording =>
    say(
      [english, elsewhere, others],
      [
        spanish,
        elsewhere && 'La alerta sigue vigente en otras zonas.',
        others && 'Otra alerta sigue vigente. Siga sus instrucciones.',
      ],
    );

  // Nobody is told to do as they please while something else warns them.
  const { over, mayNow } = allClearFor(draft.event);
  const ended = `has ended. ${over}${others ? '' : ` ${mayNow}`}`;
  const noEmergency = `There is no such emergency${others || elsewhere ? ' there' : ', and no action is needed'}.`;
  if (kind === 'all-clear') {
    return lower(`All clear from ${sender}. The ${alert} ${ended}`, 'La alerta anterior ha terminado.');
  }
  if (account.says === 'warning') {
    const again = others || elsewhere ? '' : ' Again, that alert was false.';
    return lower(
      `False alarm. The ${alert}, issued ${time}, was sent in error. ${noEmergency}${again}`,
      'Falsa alarma. La alerta anterior se envió por error. No existe tal emergencia.',
    );
  }

  const mistaken = `Correction. The message of ${time} was sent in error. The ${alert}`;
  const spanish = 'Corrección. El último mensaje se envió por error.';
  switch (gist.says) {
    case 'ended': {
      const real = account.says === 'false' ? 'was real, and ' : '';
      return lower(`${mistaken} ${real}${ended}`, `${spanish} La alerta ha terminado.`);
    }
    case 'false':
      return lower(`${mistaken} was false. ${noEmergency}`, `${spanish} No existe tal emergencia.`);
    default:
      return say([mistaken, 'still stands. Keep following its instructions.'], [spanish, 'La alerta sigue vigente.']);
  }
}

/** The part of an alert's area that each kind of follow-up has something to say to. */
export function areaLeftFor(earlier: Earlier, kind: FollowUpKind): string[] {
  if (kind === 'all-clear') return areaWhere(earlier, 'stands', 'repeated', 'updated');
  if (kind === 'correction') return areaWhere(earlier, 'stands', 'repeated', 'updated', 'ended');
  return areaWhere(earlier, 'stands', 'repeated');
}
