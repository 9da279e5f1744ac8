import { mkdir, mkdtemp, open, readdir, rm, stat, truncate, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join as path } from 'node:path';
import { sql } from 'kysely';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { getBackups, getReadiness, setBackupFolder } from '@shared/api/readiness';
import { verifyLog } from '@server/audit/verify';
import { restoreBackup } from '@server/backup/restore-backup';
import { withStore } from '@server/database/open';
import { SQLITE_FILE } from '@server/database/sqlite';
import { INSTALLATION } from '@server/settings/setting';
import { AGENCIES } from '@server/testing/client';
import { freshLocation, startStudio } from '@server/testing/studio';
import { JobThread } from '@server/threads/job-thread';
import { backupFolder, pruneBackups } from './backups';
import { survey } from './survey';
import { readSurvey, Surveyor } from './surveyor';
import { lineAt } from './testing/lines';

const HOUR_SECONDS = 3600;
const eventually = (expectation) => vi.waitFor(expectation, { timeout: 25_000, interval: 100 });

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function emptyFolder() {
  const folder = await mkdtemp(path(tmpdir(), 'eas-backups-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A studio with a backup folder, whose surveys run in this thread, which is quicker to start. */
async function backedUpStudio() {
  const [studio, folder] = [await startStudio(), await emptyFolder()];
  const desk = await studio.join(AGENCIES.athens);
  await backupFolder.write(studio.context, INSTALLATION, folder);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const runs = vi.spyOn(JobThread.prototype, 'run').mockImplementation(survey);
  const surveyor = new Surveyor(studio.context, studio.location);
  const idle = () => eventually(async () => expect((await readSurvey(studio.context)).underWay).toBe(false));
  async function hoursLater(hours) {
    studio.clock.advance(hours * HOUR_SECONDS);
    await surveyor.startIfDue();
    await idle();
    return runs.mock.calls.length;
  }
  return { ...studio, desk, folder, runs, idle, hoursLater };
}

test('choosing a folder makes a backup that restores, while alerts are released', async () => {
  const [{ join }, folder] = [await startStudio(), await emptyFolder()];
  const desk = await join({ name: 'Alaska DES', plan: 'ak', authority: 'des' });
  await desk.call(setBackupFolder, { body: { folder } });
  const draft = desk.draft({ event: 'RWT', locations: ['002000'], durationMinutes: 15, message: undefined });
  expect((await desk.release(draft)).status).toBe(200);
  await eventually(async () => expect((await desk.call(getReadiness)).checking).toBe(false));
  for (const id of ['backup', 'log', 'soundness']) expect(await lineAt(desk, id)).toMatchObject({ level: 'good' });

  const names = await readdir(folder);
  expect(names).toEqual([expect.stringMatching(/^eas-studio-\w{8}-2027-01-12T153000Z\.sqlite$/)]);
  expect((await stat(path(folder, names[0]))).mode & 0o077).toBe(0);
  const location = await freshLocation();
  await restoreBackup(path(folder, names[0]), location);
  expect(await withStore(location, {}, verifyLog)).toMatchObject({ intact: true });
});

test('the server starts the survey by itself, a minute after it starts', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const { desk, folder } = await backedUpStudio();
  expect(await lineAt(desk, 'log')).toMatchObject({ level: 'info' });
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  await eventually(async () => expect(await lineAt(desk, 'backup')).toMatchObject({ level: 'good' }));
  expect(await readdir(folder)).toHaveLength(1);
});

test('it is done once a day, and at once after the clock is set far back', async () => {
  const { hoursLater, clock, desk } = await backedUpStudio();
  expect([await hoursLater(0), await hoursLater(23), await hoursLater(1), await hoursLater(-72)]).toEqual([1, 1, 2, 3]);
  clock.advance(27 * HOUR_SECONDS);
  for (const id of ['backup', 'log', 'soundness']) expect(await lineAt(desk, id)).toMatchObject({ level: 'warning' });
});

test('of two servers one does it, and the other takes over only if that one dies', async () => {
  const { context, location, clock, runs, idle, folder } = await backedUpStudio();
  const other = await startStudio({ location });
  const surveyors = [context, { ...other.context, now: context.now }].map((store) => new Surveyor(store, location));
  runs.mockImplementationOnce(() => new Promise(() => undefined));
  // Two SQLite connections in one thread cannot wait for each other.
  if (location.databaseUrl) await Promise.all(surveyors.map((surveyor) => surveyor.startIfDue()));
  else for (const surveyor of surveyors) await surveyor.startIfDue();
  const [working, waiting] = runs.mock.contexts[0] === surveyors[0].thread ? surveyors : surveyors.toReversed();

  for (const surveyor of [working, waiting]) {
    clock.advance(120);
    await surveyor.startIfDue({ asked: true });
  }
  expect(runs).toHaveBeenCalledTimes(1);
  clock.advance(120);
  await waiting.startIfDue();
  await idle();
  expect(await readdir(folder)).toHaveLength(1);
});

test('a backup that fails says why, and is tried again in an hour', async () => {
  const { hoursLater, desk, folder } = await backedUpStudio();
  await rm(folder, { recursive: true });
  await hoursLater(0);
  const at = (await lineAt(desk, 'log')).at;
  expect(await lineAt(desk, 'backup')).toMatchObject({ level: 'warning', found: 'The last one failed.', at });
  expect(await lineAt(desk, 'log')).toMatchObject({ level: 'good' });
  expect((await desk.call(getBackups)).fault).toContain(`${folder} cannot be reached`);
  await mkdir(folder);
  expect([await hoursLater(0.5), await hoursLater(0.5)]).toEqual([1, 2]);
  expect(await lineAt(desk, 'backup')).toMatchObject({ level: 'good' });
});

test('a backup is good only while its whole file is there', async () => {
  const { hoursLater, desk, folder, location, runs } = await backedUpStudio();
  await hoursLater(0);
  const made = await lineAt(desk, 'backup');
  expect([made.level, made.found.includes('same disk')]).toEqual(['good', !location.databaseUrl]);

  const file = path(folder, (await readdir(folder))[0]);
  await truncate(file, 1000);
  expect(await lineAt(desk, 'backup')).toMatchObject({ level: 'warning', found: expect.stringContaining('size') });
  for (const lose of [() => writeFile(file, ''), () => rm(file), () => rm(folder, { recursive: true })]) {
    await lose();
    expect(await lineAt(desk, 'backup')).toMatchObject({
      level: 'warning',
      found: expect.stringContaining('no longer'),
    });
  }
  await mkdir(folder);
  // A day's second backup removes its first before it is recorded, which is no loss.
  let meanwhile;
  runs.mockImplementationOnce(async (job) => {
    meanwhile = await lineAt(desk, 'backup');
    return survey(job);
  });
  await hoursLater(24);
  expect(meanwhile).toMatchObject({ level: 'info' });
  expect(await lineAt(desk, 'backup')).toMatchObject({ level: 'good' });
});

test('an altered log is reported, and no older backup is removed', async () => {
  const { hoursLater, desk, folder, context, location } = await backedUpStudio();
  await hoursLater(0);
  const [sound] = await readdir(folder);
  await context.db.updateTable('log_head').set({ hash: 'altered' }).execute();
  await hoursLater(24);
  expect(await lineAt(desk, 'log')).toMatchObject({ level: 'warning', found: expect.stringContaining('altered') });
  const backup = { folder, studioId: desk.agency.id };
  await survey({ location, at: '2027-01-12T16:00:00.000Z', backup });
  expect(await readdir(folder)).toContain(sound);
});

test.skipIf(process.env.TEST_POSTGRES_URL)('damage is found before anyone reads that part', async () => {
  const { hoursLater, desk, context, location, folder } = await backedUpStudio();
  await sql`pragma wal_checkpoint(truncate)`.execute(context.db);
  const { rows } =
    await sql`select rootpage, page_size from sqlite_master, pragma_page_size where name = 'voices'`.execute(
      context.db,
    );
  const file = await open(path(location.dataDir, SQLITE_FILE), 'r+');
  await file.write(Buffer.alloc(100, 0xff), 0, 100, (rows[0].rootpage - 1) * rows[0].page_size);
  await file.close();
  await hoursLater(0);
  expect(await lineAt(desk, 'soundness')).toMatchObject({ level: 'failed' });
  expect(await readdir(folder)).toEqual([]);
});

test('one backup is kept for each of 14 days, and nothing else in the folder is touched', async () => {
  const folder = await emptyFolder();
  const named = (day, time = '120000') => `eas-studio-aaaaaaaa-2027-01-${String(day).padStart(2, '0')}T${time}Z.sqlite`;
  const days = Array.from({ length: 20 }, (_, index) => named(index + 1));
  const others = ['notes.txt', named(1).replace('aaaaaaaa', 'bbbbbbbb'), `${named(1)}.keep`];
  for (const name of [...days, named(20, '080000'), ...others]) await writeFile(path(folder, name), '');
  for (const name of ['.eas-studio-left', '.eas-studio-in-use']) await mkdir(path(folder, name));
  await utimes(path(folder, '.eas-studio-left'), 0, 0);

  await pruneBackups({ folder, studioId: 'aaaaaaaa' }, named(20));
  expect((await readdir(folder)).sort()).toEqual([...days.slice(6), ...others, '.eas-studio-in-use'].sort());

  // As after the clock is set back.
  await writeFile(path(folder, named(2)), '');
  await pruneBackups({ folder, studioId: 'aaaaaaaa' }, named(2));
  expect(await readdir(folder)).toContain(named(2));
});

test('a folder that cannot be used is refused with the cause, and the old one stays', async () => {
  const [pageDir, programDir] = [await emptyFolder(), await emptyFolder()];
  await mkdir(path(programDir, 'docs'));
  await writeFile(path(pageDir, 'index.html'), '');
  const desk = await (await startStudio({ pageDir, programDir })).join(AGENCIES.athens);
  for (const [folder, cause] of [
    ['backups', 'whole path'],
    [path(pageDir, 'missing'), 'does not exist'],
    [path(pageDir, 'index.html'), 'a file, not a folder'],
    [pageDir, 'Anyone can download'],
    [` "${pageDir}" `, 'Anyone can download'],
    [programDir, 'an upgrade removes'],
    [path(programDir, 'docs'), 'an upgrade removes'],
    ['/a\0b', 'control character'],
  ]) {
    expect((await desk.send(setBackupFolder, { body: { folder } })).body.message).toContain(cause);
  }
  expect(await desk.call(getBackups)).toEqual({ folder: '' });
});
