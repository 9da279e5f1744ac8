import type { Kysely } from 'kysely';
import type { AccountTables } from '@server/accounts/tables';
import type { AlertTables } from '@server/alerts/tables';
import type { ApprovalTables } from '@server/approvals/tables';
import type { LogTables } from '@server/log/tables';
import type { PlanTables } from '@server/plans/tables';
import type { RequestTables } from '@server/requests/tables';
import type { SettingTables } from '@server/settings/tables';
import type { TemplateTables } from '@server/templates/tables';
import type { TrainingTables } from '@server/training/tables';
import type { VoiceTables } from '@server/voices/tables';

/** Times are ISO text in UTC, flags are 0 or 1 and JSON is text, so that both databases give back the same values. */
type Tables = AccountTables &
  AlertTables &
  ApprovalTables &
  RequestTables &
  TemplateTables &
  TrainingTables &
  LogTables &
  PlanTables &
  SettingTables &
  VoiceTables;

export type Database = Kysely<Tables>;
