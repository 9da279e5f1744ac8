import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { fillStudio } from '@server/testing/busy-studio';
import { startStudio } from '@server/testing/studio';
import { verifyLog } from './verify';

const TIME = `'2030-01-01T00:00:00.000Z'`;
const OTHER_AGENCY = (table: string) => `(select max(id) from agencies where id <> ${table}."agencyId")`;

const EDITS = {
  'alert-differs': [
    `update alerts set status = 'aborted'`,
    `update alerts set mode = 'practice'`,
    `update alerts set plan = 'ak'`,
    `update alerts set event = 'RWT'`,
    `update alerts set "agencyId" = ${OTHER_AGENCY('alerts')}`,
    `update alerts set "voiceId" = null`,
    `update alerts set "issuedAt" = ${TIME}`,
    `update alerts set "expiresAt" = ${TIME}`,
    `update alerts set "dueAt" = ${TIME}`,
    `update alerts set deliveries = '[]'`,
    `update alerts set deliveries = null`,
    `insert into follow_ups select id, id from alerts where id not in (select "alertId" from follow_ups)`,
  ],
  'voice-differs': [`update voice_files set wav = substr(wav, 1, 44)`, `delete from voices; delete from voice_files`],
  'request-differs': [
    `update requests set status = 'declined'`,
    `update requests set mode = 'practice'`,
    `update requests set "toAgencyId" = null`,
    `update requests set request = '{'`,
  ],
  'approval-differs': [
    `update approvals set approval = replace(approval, '"status":"asked"', '"status":"approved"')`,
    `update approvals set "expiresAt" = ${TIME}`,
    `update approvals set "agencyId" = ${OTHER_AGENCY('approvals')}`,
  ],
};

test('an edit to any column that pages or queries go by is found', async () => {
  const studio = await startStudio();
  await fillStudio(studio);
  const { context } = studio;
  for (const [fault, edits] of Object.entries(EDITS)) {
    for (const edit of edits) {
      const db = await context.db.startTransaction().execute();
      for (const statement of edit.split('; ')) await sql.raw(statement).execute(db);
      const found = await verifyLog({ ...context, db });
      await db.rollback().execute();
      expect(found, edit).toMatchObject({ intact: false, fault });
    }
  }
  expect((await verifyLog(context)).intact).toBe(true);
});
