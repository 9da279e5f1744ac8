import { z } from 'zod';
import { senderOf } from '@shared/accounts/agency';
import { holdsAny, LIVE_ROLES } from '@shared/accounts/roles';
import { readHeard } from '@shared/heard/read-heard';
import { directors, eventChoices } from '@shared/plans/choices';
import { issueTime } from '@shared/same/describe-header';
import { MINUTE_MS } from '@shared/text/clock';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { defineSetting } from '@server/settings/setting';
import { playedOutBy } from './store';

/** They are kept past their time for reports that come late. */
const MAX_PREVIEWS = 100;

/** A header holds no seconds, and its voice may have taken a while to load. */
const FRESH_MS = 3 * MINUTE_MS;

const previewSchema = z.object({ headers: z.array(z.string()), until: z.iso.datetime(), by: z.string() });
const previews = defineSetting('previews', z.array(previewSchema), []);

export const readPreviews = previews.read;

/** Practice's code, and for those who work in Live, whatever the agency may send or ask for. */
async function codesOpenTo(store: Store, { agency, grants }: Caller): Promise<string[]> {
  if (!holdsAny(grants, LIVE_ROLES)) return ['DMO'];
  const [plan, sender] = [await currentPlan(store, agency.plan), senderOf(agency)];
  const choices = [undefined, ...directors(plan, sender)].flatMap((director) =>
    eventChoices(plan, { ...sender, directedBy: director?.id }),
  );
  return ['DMO', ...choices.filter(({ standing }) => standing !== 'refused').map(({ code }) => code)];
}

/** A preview lifts the alarm, so it is believed only of what the caller could play now, briefly, and in her name. */
export async function notePreview(store: Store, caller: Caller, headers: string[]): Promise<void> {
  const [now, codes] = [store.now(), await codesOpenTo(store, caller)];
  for (const parts of headers.map(readHeard)) {
    if (!parts || !codes.includes(parts.event)) throw new Refusal(403, 'You cannot preview an alert with this code.');
    if (Math.abs(issueTime(parts.issued, now).getTime() - now.getTime()) > FRESH_MS)
      throw new Refusal(409, 'A preview is announced as it begins, and this header is of another time.');
  }
  const preview = { headers, until: playedOutBy({ issuedAt: now.toISOString(), headers }), by: caller.person.name };
  await record(store, caller, async (tx) => {
    const earlier = await previews.read(tx, caller.agency.id);
    await previews.write(tx, caller.agency.id, [preview, ...earlier].slice(0, MAX_PREVIEWS));
  });
}
