import { draftSchema, type Draft } from '@shared/alert/draft';

/** Equal for two drafts only where nothing that a person can edit differs. Parsing puts the keys in one order. */
export function contentOf({ issuedAt, voiceSeconds, ...draft }: Draft): string {
  return JSON.stringify(draftSchema.safeParse(draft).data ?? draft);
}
