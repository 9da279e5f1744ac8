import { randomUUID } from 'node:crypto';
import type { Agency } from '@shared/accounts/agency';
import { draftSchema } from '@shared/alert/draft';
import { channelHeadline, type Verdict } from '@shared/alert/ipaws-outcome';
import { forbiddenOn } from '@shared/alert/permissions';
import { getProficiency, sendProficiency } from '@shared/api/proficiency';
import { writeCap, type CapMessage } from '@shared/cap/write-cap';
import type { StateGeography } from '@shared/geography/state';
import {
  PROFICIENCY_TEXT,
  proficiencyChannelSchema,
  proficiencySchema,
  type ProficiencyChannel,
} from '@shared/ipaws/proficiency';
import { buildHeaders } from '@shared/same/header';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { faultOf, openAccount, readAccount, type Account } from '@server/ipaws-account/accounts';
import { record, type Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { defineSetting } from '@server/settings/setting';
import { requireAccount } from './account-routes';
import { failureOf, noteContact } from './contact';
import type { Line } from './line';
import { judge } from './wire/verdicts';

const DURATION_MINUTES = 30;
const TEST_EVENTS = ['RWT', 'DMO', 'RMT'];

const proficiency = defineSetting('ipaws-proficiency', proficiencySchema, {});

/** A test code for the agency's own area, or else the nearest to that which the lab is known to permit. */
function codesFor(
  agency: Agency,
  geography: StateGeography,
  { granted }: Account,
  channel: ProficiencyChannel,
): { event: string; locations: string[] } {
  const own = `0${agency.county ?? `${geography.fips}000`}`;
  const places = [own, ...geography.counties.map(({ fips }) => `0${fips}`)];
  const choices = places.flatMap((place) => TEST_EVENTS.map((event) => ({ event, locations: [place] })));
  const permitted = granted && choices.find((each) => !forbiddenOn(granted.permissions, channel, geography, each)[0]);
  return permitted ?? { event: 'RWT', locations: [own] };
}

/** It is written as a live alert is, since FEMA asks for the status Actual. No release stands behind it. */
function writeMessage(
  agency: Agency,
  geography: StateGeography,
  account: Account,
  channel: ProficiencyChannel,
  now: Date,
): CapMessage {
  const codes = { ...codesFor(agency, geography, account, channel), durationMinutes: DURATION_MINUTES };
  const { plan, authority } = agency;
  const draft = draftSchema.parse({
    plan,
    authority,
    ...codes,
    channels: [channel],
    phone: { short: PROFICIENCY_TEXT },
  });
  // CAP carries no station id.
  const headers = buildHeaders({ ...codes, originator: 'CIV', issuedAt: now, stationId: 'LAB' });
  const issued = { id: randomUUID(), agency, draft, headers, issuedAt: now.toISOString(), text: PROFICIENCY_TEXT };
  const [message] = writeCap(issued, { geography, channels: [channel] });
  if (!message) throw new Error(`No proficiency message was written for ${channel}.`);
  return message;
}

async function keep(tx: Transaction, agencyId: string, verdict: Verdict): Promise<void> {
  const at = tx.now().toISOString();
  const acceptedAt = verdict.status === 'accepted' ? at : (await proficiency.read(tx, agencyId)).acceptedAt;
  await proficiency.write(tx, agencyId, { acceptedAt, latest: { ...verdict, at } });
}

export function proficiencyRoutes({ context, route }: Api, line: Line): void {
  route(getProficiency, async ({ caller: { agency } }) => {
    const whose = { agencyId: agency.id, use: 'lab' } as const;
    const account = await readAccount(context, whose);
    const permitted = proficiencyChannelSchema.options.filter((channel) => account?.granted?.permissions[channel]);
    const channels = permitted.length > 0 ? permitted : proficiencyChannelSchema.options;
    return {
      ...(await proficiency.read(context, agency.id)),
      lab: account && { cog: account.cog, channels, fault: await faultOf(context, whose, account) },
    };
  });

  route(sendProficiency, async ({ caller, body: { channel } }) => {
    if (caller.mode !== 'live') throw new Refusal(409, 'Practice posts nothing. Switch to Live to post to the lab.');
    const { agency } = caller;
    const whose = { agencyId: agency.id, use: 'lab' } as const;
    const account = orRefuse(await openAccount(context, whose, await requireAccount(context, whose)), 409);
    const { geography } = await currentPlan(context, agency.plan);
    const { identifier, xml: cap } = writeMessage(agency, geography, account, channel, context.now());
    const entry = { kind: 'ipaws-tested', subjectId: identifier } as const;
    const subject = `Proficiency message with the lab account, COG ${account.cog}`;

    // This stands if the server stops before the answer.
    const unanswered: Verdict = { channel, status: 'unknown', reason: 'No answer has come.' };
    await record(context, caller, async (tx) => {
      await keep(tx, agency.id, unanswered);
      await tx.log({ ...entry, summary: `${subject}: being posted`, details: { cap } });
    });
    const { answer, raw } = await line.call(account, { operation: 'postCAP', cap });
    const [verdict = unanswered] = judge(answer, identifier, [channel]).verdicts;
    await record(context, caller, async (tx) => {
      await keep(tx, agency.id, verdict);
      await noteContact(tx, whose, account, failureOf(answer));
      const summary = `${subject}. ${channelHeadline({ ...verdict, kind: 'alert' })}. ${verdict.reason ?? ''}`.trim();
      await tx.log({ ...entry, summary, details: { answer: raw } });
    });
    return verdict;
  });
}
