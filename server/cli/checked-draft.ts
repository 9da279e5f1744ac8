import { CHANNEL_NAMES, CHANNELS } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { MAX_DRAFT_FILE_BYTES, readDraftFile } from '@shared/alert/draft-file';
import { findGazetteer } from '@shared/geography/gazetteers';
import { bundledPlans } from '@shared/plans/bundled';
import { check, refusedFor, type Check } from '@shared/plans/check';
import { error, federal } from '@shared/plans/cite';
import { MAX_PLAN_FILE_BYTES, type Plan } from '@shared/plans/plan';
import { readPlanFile } from '@shared/plans/plan-file';
import { capitalized, listAny } from '@shared/text/words';
import { readInput } from './read-input';
import { plainLines } from './terminal';

export interface DraftOptions {
  planFile?: string;
}

interface CheckedDraft {
  /** Missing where the draft names no known plan, which `result` reports. */
  plan: Plan | undefined;
  /** With the issue time that its headers carry. */
  draft: Draft & { issuedAt: string };
  result: Check;
}

export async function readCheckedDraft(path: string, { planFile }: DraftOptions): Promise<CheckedDraft> {
  const given = await readInput(path, MAX_DRAFT_FILE_BYTES, readDraftFile);
  const now = new Date();
  const draft = { ...given, issuedAt: given.issuedAt ?? now.toISOString() };
  const plan =
    planFile === undefined
      ? bundledPlans().find(({ id }) => id === draft.plan)
      : await readInput(planFile, MAX_PLAN_FILE_BYTES, readPlanFile);
  if (plan) return { plan, draft, result: check(plan, draft, { now, towns: findGazetteer(plan.state).towns }) };
  const known = listAny(bundledPlans().map(({ id }) => id));
  const message = `There is no bundled plan "${draft.plan}". Use ${known}, or give --plan-file.`;
  return { plan, draft, result: refusedFor(draft, error('plan', message, federal('11.21'))) };
}

export function describeCheck({ verdict, channels, via, headers, findings }: Check): string {
  const verdicts = { allowed: 'Allowed.', request: `Request it through ${listAny(via)}.`, refused: 'Refused.' };
  const lines = findings.map(({ level, field, message, source }) => `${level} in ${field}: ${message} (${source})`);
  const byChannel = CHANNELS.flatMap((channel) => {
    const own = channels[channel];
    return own && Object.keys(channels).length > 1 ? `${capitalized(CHANNEL_NAMES[channel])}: ${verdicts[own]}` : [];
  });
  return plainLines([verdicts[verdict], ...byChannel, ...headers, ...lines]);
}

/** Nothing unless the draft is allowed. Findings go to standard error, which leaves standard output to the command. */
export async function readAllowedDraft(
  path: string,
  options: DraftOptions,
): Promise<(CheckedDraft & { plan: Plan }) | undefined> {
  const { plan, draft, result } = await readCheckedDraft(path, options);
  if (result.findings.length > 0) console.error(describeCheck(result));
  return plan && result.verdict === 'allowed' ? { plan, draft, result } : undefined;
}
