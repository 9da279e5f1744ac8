import { z } from 'zod';
import { areaWhere, type Accounted, type Fate } from '@shared/alert/account';
import { outside } from '@shared/alert/area';
import { channelsOf } from '@shared/alert/channel';
import { stateOn } from '@shared/alert/channel-state';
import { followUpKindSchema, type FollowUpKind } from '@shared/alert/draft';
import { wentOutWhole } from '@shared/alert/life-cycle';
import type { StateGeography } from '@shared/geography/state';

/** An alert that went out as a follow-up of another. */
export const followUpLinkSchema = z.object({
  id: z.uuid(),
  follows: z.uuid(),
  kind: followUpKindSchema,
  issuedAt: z.iso.datetime(),
  /** False where it left out some of the earlier alert's area. */
  wholeArea: z.boolean(),
});

type FollowUpLink = z.infer<typeof followUpLinkSchema>;

const KINDS: Record<Exclude<Fate['kind'], 'stands'>, FollowUpKind> = {
  repeated: 'repeat',
  updated: 'update',
  ended: 'all-clear',
  false: 'correction',
};

/**
 * The account as a list of links, for programs: each of these alerts' own follow-ups, and whichever others settled its
 * fate. Only those count that went out in full, and were not themselves corrected.
 */
export function followUpLinks(
  geography: StateGeography,
  alerts: readonly Accounted[],
  history: readonly Accounted[],
): FollowUpLink[] {
  const known = new Map(history.map((alert) => [alert.id, alert]));
  const wanted = new Map(alerts.map((alert) => [alert.id, alert]));
  const links = new Map<string, FollowUpLink>();

  function link(earlier: Accounted | undefined, later: Accounted | undefined, kind: FollowUpKind): void {
    if (!earlier || !later || !channelsOf(later.draft).some((channel) => wentOutWhole(stateOn(later, channel)))) return;
    const wholeArea = outside(geography, earlier.draft.locations, later.draft.locations).length === 0;
    const { id, issuedAt } = later;
    links.set(`${earlier.id} ${id}`, { id, follows: earlier.id, kind, issuedAt, wholeArea });
  }

  for (const later of history) {
    const { follows } = later.draft;
    const undone = later.account.says !== 'warning' && areaWhere(later, 'false').length > 0;
    if (follows && !undone) link(wanted.get(follows.alertId), later, follows.kind);
  }
  for (const alert of alerts) {
    for (const { kind, by } of alert.account.fates)
      if (kind !== 'stands' && by) link(alert, known.get(by.id), KINDS[kind]);
  }
  return [...links.values()].sort((a, b) => a.issuedAt.localeCompare(b.issuedAt));
}
