import { z } from 'zod';
import { MAX_ZONES } from '@shared/geography/shape';
import { findCounty } from '@shared/geography/state';
import { counted, listAll } from '@shared/text/words';
import { byName, zoneSchema, type Zone } from '@shared/zones/zone';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { defineSetting } from '@server/settings/setting';

const MOST_NAMED = 3;

const zones = defineSetting('zones', z.array(zoneSchema), []);

/** Kept apart, so that each page that opens need not read the outlines. */
const zoneCount = defineSetting('zone-count', z.int(), 0);

export const readZones: (store: Store, agencyId: string) => Promise<Zone[]> = zones.read;
export const countZones: (store: Store, agencyId: string) => Promise<number> = zoneCount.read;

async function logZones(tx: Transaction, verb: string, names: string[]): Promise<void> {
  if (names.length === 0) return;
  const which = names.length > MOST_NAMED ? '' : `: ${listAll(names.map((name) => `"${name}"`))}`;
  const summary = `${verb} ${counted(names.length, 'zone')}${which}`;
  await tx.log({ kind: 'setting-changed', summary, details: { zones: names } });
}

export async function storeZones(tx: Transaction, { agency }: Caller, save: Zone[], remove: string[]): Promise<void> {
  const { geography } = await currentPlan(tx, agency.plan);
  const foreign = save.find(({ counties }) => !counties.every((fips) => findCounty(geography, fips)));
  if (foreign) throw new Refusal(422, `The zone "${foreign.name}" is outside ${geography.name}.`);
  const saved = save.map(({ name }) => name);
  if (new Set(saved).size < saved.length) throw new Refusal(422, 'Two of the zones have the same name.');

  const kept = new Map((await readZones(tx, agency.id)).map((zone) => [zone.name, zone]));
  const removed = remove.filter((name) => kept.delete(name));
  for (const zone of save) kept.set(zone.name, zone);
  if (kept.size > MAX_ZONES) throw new Refusal(409, `An agency can keep ${MAX_ZONES} zones. Delete some first.`);
  await zones.write(tx, agency.id, [...kept.values()].sort(byName));
  await zoneCount.write(tx, agency.id, kept.size);
  await logZones(tx, 'Deleted', removed);
  await logZones(tx, 'Saved', saved);
}
