import { randomUUID } from 'node:crypto';
import type { Draft } from '@shared/alert/draft';
import { MAX_TEMPLATES, templateContentSchema, templateFaults, templateSchema } from '@shared/templates/template';
import type { Template } from '@shared/templates/template';
import type { Caller } from '@server/accounts/caller';
import { holdToMode, ownDraft } from '@server/alerts/own-draft';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';

export async function readTemplates({ db }: Store, agencyId: string): Promise<Template[]> {
  const rows = await db.selectFrom('templates').select('template').where('agencyId', '=', agencyId).execute();
  return rows.map((row) => templateSchema.parse(JSON.parse(row.template))).sort((a, b) => a.name.localeCompare(b.name));
}

/** A template keeps its draft's mode, so it is no way to carry a rehearsal's words into Live. */
export async function storeTemplate(tx: Transaction, caller: Caller, name: string, given: Draft): Promise<Template> {
  const draft = ownDraft(caller, given);
  const { mode, plan } = draft;
  await holdToMode(tx, draft);
  const faults = templateFaults(await currentPlan(tx, plan), draft, tx.now());
  if (faults.length > 0) throw new Refusal(422, faults.join('\n'));

  const siblings = (await readTemplates(tx, caller.agency.id)).filter((other) => other.mode === mode);
  const replaced = siblings.find((other) => other.name === name && other.plan === plan);
  if (!replaced && siblings.length >= MAX_TEMPLATES) {
    throw new Refusal(409, `An agency can keep ${MAX_TEMPLATES} templates. Delete one first.`);
  }
  const template = { id: replaced?.id ?? randomUUID(), name, plan, mode, content: templateContentSchema.parse(draft) };
  const row = { id: template.id, agencyId: caller.agency.id, template: JSON.stringify(template) };
  await tx.db
    .insertInto('templates')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
  const summary = `${replaced ? 'Replaced' : 'Saved'} the template "${name}"`;
  await tx.log({ kind: 'setting-changed', mode, subjectId: template.id, summary, details: { template } });
  return template;
}

export async function removeTemplate(tx: Transaction, caller: Caller, id: string): Promise<void> {
  const template = (await readTemplates(tx, caller.agency.id)).find((saved) => saved.id === id);
  if (!template) throw new Refusal(404, 'Your agency has no such template.');
  const { mode, name } = template;
  if (mode === 'live' && !caller.grants.includes('originator')) {
    throw new Refusal(403, 'Only an originator can delete a template for real alerts.');
  }
  await tx.db.deleteFrom('templates').where('id', '=', id).execute();
  const summary = `Deleted the template "${name}"`;
  await tx.log({ kind: 'setting-changed', mode, subjectId: id, summary, details: { template } });
}
