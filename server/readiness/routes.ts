import { setTimeout as sleep } from 'node:timers/promises';
import type { Agency } from '@shared/accounts/agency';
import * as readiness from '@shared/api/readiness';
import { findHostAgency } from '@server/accounts/agencies';
import { findConsole } from '@server/consoles/credential';
import { markProved } from '@server/consoles/store';
import type { DatabaseLocation } from '@server/database/open';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { record, recordEntry } from '@server/log/record';
import { INSTALLATION } from '@server/settings/setting';
import { backupFolder, requireUsableFolder, type OwnFolders } from './backups';
import { HOUR_MS, lineOf, MINUTE_MS, type Check } from './check';
import { backup } from './checks/backup';
import { clock } from './checks/clock';
import { consoles } from './checks/consoles';
import { database, tryWriting } from './checks/database';
import { disk } from './checks/disk';
import { ipaws } from './checks/ipaws';
import { returnSound, testsHeard, unsentHeaders } from './checks/listening';
import { numbers } from './checks/numbers';
import { proof } from './checks/proof';
import { releases } from './checks/releases';
import { requiredTests } from './checks/required-tests';
import { speech, trySpeaking } from './checks/speech';
import { log, soundness } from './checks/surveyed';
import { Latest } from './latest';
import { readSurvey, Surveyor } from './surveyor';

/** Anyone may ask, so the monitor's answer is worked out no more often than this. */
const MONITOR_EVERY_MS = 1000;
/** A silent PostgreSQL must not keep the answer from a monitor. */
const FIND_HOST_MS = 1000;

export interface ReadinessOptions extends OwnFolders {
  location: DatabaseLocation;
}

export function readinessRoutes({ app, context, route }: Api, { location, ...own }: ReadinessOptions): void {
  const surveyor = new Surveyor(context, location);
  const writing = new Latest(() => tryWriting(context));
  const speaking = new Latest(() => trySpeaking(context));

  /** The page's lines, in order. */
  const checks: Check[] = [
    consoles,
    proof,
    numbers,
    unsentHeaders,
    returnSound,
    testsHeard,
    ipaws,
    requiredTests,
    speech(speaking),
    releases(app, context),
    database(writing),
    soundness,
    log,
    disk(location),
    clock,
    backup(context),
  ];

  async function linesFor(agency: Agency | undefined): Promise<readiness.ReadinessLine[]> {
    const lines = await Promise.all(checks.map((check) => lineOf(check, context, agency)));
    return lines.filter((line) => line !== undefined);
  }

  const monitored = new Latest(async () => {
    const host = findHostAgency(context).catch(() => undefined);
    return linesFor(await Promise.race([host, sleep(FIND_HOST_MS, undefined, { ref: false })]));
  });

  // The first round is a minute after the start, which may be for an alert that cannot wait.
  app.addHook('onClose', () => surveyor.close());
  repeat(app, MINUTE_MS, () => surveyor.startIfDue());
  repeat(app, MINUTE_MS, async () => {
    await speaking.noOlderThan(speaking.value?.level === 'failed' ? 0 : HOUR_MS);
  });

  route(readiness.getReadiness, async ({ caller }) => {
    // Asked first, so that "not checking" never comes with the lines from before the check.
    const checking = await readSurvey(context).then(
      ({ underWay }) => underWay,
      () => false,
    );
    return { lines: await linesFor(caller.agency), checking };
  });

  route(readiness.getReady, async ({ reply }) => {
    const lines = await monitored.noOlderThan(MONITOR_EVERY_MS);
    const status = readiness.statusOf(lines);
    if (status === 'not-ready') reply.status(503);
    return { status, checks: Object.fromEntries(lines.map(({ id, level }) => [id, level])) };
  });

  route(readiness.recheck, async ({ caller }) => {
    const [written] = await Promise.all([writing.noOlderThan(0), speaking.noOlderThan(0)]);
    if (written.level === 'good' && caller.grants.includes('host-administrator')) {
      await surveyor.startIfDue({ asked: true });
    }
    return {};
  });

  route(readiness.getBackups, async () => {
    const { folder, last } = await readSurvey(context);
    return { folder, fault: last?.backup?.folder === folder ? last.backup.fault : undefined };
  });

  route(readiness.setBackupFolder, async ({ caller, body: { folder } }) => {
    if (folder !== '') await requireUsableFolder(folder, own);
    await record(context, caller, async (tx) => {
      await backupFolder.write(tx, INSTALLATION, folder);
      const summary = folder === '' ? 'No daily backup is made' : `Daily backups go to ${folder}`;
      await tx.log({ kind: 'setting-changed', summary, details: { folder } });
    });
    await surveyor.startIfDue({ asked: folder !== '' });
    return {};
  });

  route(readiness.logLineCheck, async ({ caller, body, request }) => {
    const summary = `The line check came back at ${Math.round(body.levelDbfs)} dBFS: ${body.verdict}`;
    await recordEntry(context, caller, { kind: 'sound-tested', summary, subjectId: body.verdict, details: body });
    const here = await findConsole(context, request.headers.cookie);
    if (body.verdict === 'good' && here?.agency.id === caller.agency.id) await markProved(context, here.console.id);
    return {};
  });
}
