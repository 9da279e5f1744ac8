import type { Kysely } from 'kysely';
import type { AccountTables } from '@server/accounts/tables';
import type { AlertTables } from '@server/alerts/tables';
import type { CapTables } from '@server/cap/tables';
import type { LogTables } from '@server/log/tables';
import type { PlanTables } from '@server/plans/tables';
import type { SettingTables } from '@server/settings/tables';
import type { VoiceTables } from '@server/voices/tables';

/** Times are ISO text in UTC, flags are 0 or 1 and JSON is text, so that both databases give back the same values. */
type Tables = AccountTables & AlertTables & CapTables & LogTables & PlanTables & SettingTables & VoiceTables;

export type Database = Kysely<Tables>;
