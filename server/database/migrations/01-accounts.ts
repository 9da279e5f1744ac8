import type { ColumnDefinitionBuilder, CreateTableBuilder } from 'kysely';
import type { Migration } from '@server/database/migration';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const ofUser = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('user.id').onDelete('cascade');

/** The tables that better-auth reads and writes, in the shape it expects. */
const identityTables: Migration = async (db, dialect) => {
  const time = dialect === 'sqlite' ? 'date' : 'timestamptz';
  const flag = dialect === 'sqlite' ? 'integer' : 'boolean';
  const table = (name: string): CreateTableBuilder<string, 'id'> =>
    db.schema.createTable(name).addColumn('id', 'text', (column) => column.primaryKey());
  const stamped = (name: string): CreateTableBuilder<string, string> =>
    table(name).addColumn('createdAt', time, required).addColumn('updatedAt', time, required);

  await stamped('user')
    .addColumn('name', 'text', required)
    .addColumn('email', 'text', (column) => column.notNull().unique())
    .addColumn('emailVerified', flag, required)
    .addColumn('image', 'text')
    .addColumn('twoFactorEnabled', flag)
    .addColumn('username', 'text', (column) => column.unique())
    .addColumn('displayUsername', 'text')
    .execute();
  await stamped('session')
    .addColumn('userId', 'text', ofUser)
    .addColumn('token', 'text', (column) => column.notNull().unique())
    .addColumn('expiresAt', time, required)
    .addColumn('ipAddress', 'text')
    .addColumn('userAgent', 'text')
    .execute();
  await stamped('account')
    .addColumn('userId', 'text', ofUser)
    .addColumn('accountId', 'text', required)
    .addColumn('providerId', 'text', required)
    .addColumn('password', 'text')
    .addColumn('accessToken', 'text')
    .addColumn('refreshToken', 'text')
    .addColumn('idToken', 'text')
    .addColumn('accessTokenExpiresAt', time)
    .addColumn('refreshTokenExpiresAt', time)
    .addColumn('scope', 'text')
    .execute();
  await stamped('verification')
    .addColumn('identifier', 'text', required)
    .addColumn('value', 'text', required)
    .addColumn('expiresAt', time, required)
    .execute();
  await table('twoFactor')
    .addColumn('userId', 'text', ofUser)
    .addColumn('secret', 'text', required)
    .addColumn('backupCodes', 'text', required)
    .addColumn('verified', flag)
    .addColumn('failedVerificationCount', 'integer')
    .addColumn('lockedUntil', time)
    .execute();
};

export const accounts: Migration = async (db, dialect) => {
  await identityTables(db, dialect);
  await db.schema
    .createTable('agencies')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('name', 'text', required)
    .addColumn('plan', 'text', required)
    .addColumn('authority', 'text', required)
    .addColumn('county', 'text')
    .addColumn('stationId', 'text')
    .addColumn('host', 'integer', required)
    .addColumn('requireTotp', 'integer', required)
    .execute();
  await db.schema
    .createTable('people')
    .addColumn('id', 'text', (column) => column.primaryKey().references('user.id'))
    .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id'))
    .addColumn('name', 'text', required)
    .addColumn('roles', 'text', required)
    .addColumn('disabled', 'integer', required)
    .execute();
  await db.schema
    .createTable('desks')
    .addColumn('sessionId', 'text', (column) => column.primaryKey().references('session.id').onDelete('cascade'))
    .addColumn('personId', 'text', (column) => column.notNull().references('people.id'))
    .addColumn('mode', 'text')
    .addColumn('seenAt', 'text')
    .execute();
  await db.schema
    .createTable('guesses')
    .addColumn('subject', 'text', (column) => column.primaryKey())
    .addColumn('count', 'integer', required)
    .addColumn('lastAt', 'text', required)
    .execute();
  await db.schema
    .createTable('settings')
    .addColumn('owner', 'text', required)
    .addColumn('key', 'text', required)
    .addColumn('value', 'text', required)
    .addPrimaryKeyConstraint('settings_key', ['owner', 'key'])
    .execute();
};
