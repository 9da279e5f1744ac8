import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { eventName } from '@shared/same/event-codes';
import { authoritySchema } from './authority';
import { codeSchema } from './fields';
import { eventRuleSchema, planFileSchema, stationSchema, type PlanFile } from './plan';
import { citeChanges } from './recite';
import { testsSchema } from './required-tests/schedule';
import { listedCodes } from './standing';

export const NOTHING_CHANGES = 'This amendment would change nothing: the plan already says so.';

const { areas, codes, voice } = planFileSchema.shape;
const areaSchema = areas.unwrap().element;

/** A part of a plan, rewritten whole. In a list, `was` alone removes an entry and `to` alone adds one. */
export const editSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('authority'), was: authoritySchema.optional(), to: authoritySchema.optional() }),
  z.strictObject({ kind: z.literal('area'), was: areaSchema.optional(), to: areaSchema.optional() }),
  z.strictObject({ kind: z.literal('station'), was: stationSchema.optional(), to: stationSchema.optional() }),
  z.strictObject({ kind: z.literal('codes'), to: codes }),
  z.strictObject({ kind: z.literal('event'), to: eventRuleSchema.extend({ code: codeSchema }) }),
  z.strictObject({ kind: z.literal('message'), to: z.strictObject({ voice, scripts: testsSchema.shape.scripts }) }),
  z.strictObject({ kind: z.literal('calendar'), to: testsSchema.omit({ scripts: true }) }),
  z.strictObject({
    kind: z.literal('details'),
    to: planFileSchema.pick({
      name: true,
      citeAs: true,
      edition: true,
      noStatePlan: true,
      laterPlan: true,
      delivery: true,
    }),
  }),
]);

export type Edit = z.infer<typeof editSchema>;

export function isEdit(change: { kind: string }): change is Edit {
  return editSchema.options.some(({ shape }) => shape.kind.value === change.kind);
}

function editList<Entry extends { name: string }>(
  list: Entry[],
  { kind, was, to }: { kind: string; was?: Entry | undefined; to?: Entry | undefined },
): Result<string> {
  if (!was) {
    if (!to) return fail(`Give the ${kind} to add, or the one to remove.`);
    list.push(to);
    return succeed(`Adds the ${kind} ${to.name}.`);
  }
  const index = list.findIndex((entry) => JSON.stringify(entry) === JSON.stringify(was));
  if (index < 0) return fail(`Someone has changed ${was.name} since you opened it. Open it again to see how.`);
  list.splice(index, 1, ...(to ? [to] : []));
  return succeed(`${to ? 'Changes' : 'Removes'} the ${kind} ${was.name}.`);
}

function rewrite(file: PlanFile, edit: Edit): Result<string> {
  switch (edit.kind) {
    case 'authority':
      return editList(file.authorities, edit);
    case 'station':
      return editList(file.stations, edit);
    case 'area':
      for (const station of file.stations) {
        if (edit.was && edit.to && station.area === edit.was.name) station.area = edit.to.name;
      }
      return editList(file.areas, edit);
    case 'codes':
      file.codes = edit.to;
      file.events = Object.fromEntries(
        Object.entries(file.events).filter(([code]) => listedCodes(file).includes(code)),
      );
      return succeed('Changes the list of codes.');
    case 'event': {
      const { code, ...rule } = edit.to;
      const rules = Object.entries({ ...file.events, [code]: rule });
      file.events = Object.fromEntries(rules.filter(([, each]) => Object.values(each).some(Boolean)));
      return succeed(`Changes when to use ${eventName(code)} (${code}).`);
    }
    case 'message':
      [file.voice, file.tests.scripts] = [edit.to.voice, edit.to.scripts];
      return succeed('Changes the message and scripts.');
    case 'calendar':
      file.tests = { ...edit.to, scripts: file.tests.scripts };
      return succeed('Changes the test calendar.');
    case 'details':
      Object.assign(file, { noStatePlan: undefined, laterPlan: undefined, delivery: undefined }, edit.to);
      return succeed('Changes the plan’s particulars.');
  }
}

/** Writes the edit into `file`, and says what it does. Each rule that is new or altered cites `section`. */
export function applyEdit(file: PlanFile, edit: Edit, section: string): Result<string> {
  const before = JSON.stringify(file);
  const summary = rewrite(file, { ...edit, to: citeChanges(file, edit.to, section) } as Edit);
  return summary.ok && JSON.stringify(file) === before ? fail(NOTHING_CHANGES) : summary;
}
