import { languageSchema, RECORDING_KEYS, type Draft } from '@shared/alert/draft';
import { RECORDING_PROBLEMS } from '@shared/api/voices';
import type { Caller } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { keepVoice } from './store';

/** Lets another agency, if there is one, send a draft's recordings, for the words that their maker vouched for. */
export async function shareRecordings(
  tx: Transaction,
  { agency }: Caller,
  draft: Draft,
  withAgencyId = agency.id,
): Promise<void> {
  for (const language of languageSchema.options) {
    const id = draft[RECORDING_KEYS[language]];
    if (!id) continue;
    const rows = await tx.db
      .selectFrom('voices')
      .selectAll()
      .where((voice) => voice.and({ id, agencyId: agency.id, mode: draft.mode, kind: 'recording' }))
      .execute();
    if (rows.length === 0) {
      const reason = 'This draft’s recording is no longer stored. Record it again, or use the built-in voice.';
      throw new Refusal(422, reason, { code: RECORDING_PROBLEMS[language].gone });
    }
    for (const row of rows) await keepVoice(tx, { ...row, agencyId: withAgencyId });
  }
}
