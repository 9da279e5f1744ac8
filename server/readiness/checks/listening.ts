import { SILENT_SECONDS } from '@shared/api/heard';
import { nameHeard } from '@shared/heard/read-heard';
import type { Store } from '@server/database/store';
import { returnInputsOf, type ReturnInput } from '@server/heard/return-inputs';
import { lastTestHeard, unseenAlarms } from '@server/heard/store';
import { DAY_MS, isWithin, MINUTE_MS, type Check, type Found } from '@server/readiness/check';

/** A page reports twice a minute, and a hidden tab whose input is lost only once. */
const REPORTING_MS = 3 * MINUTE_MS;
const WEEK_MS = 7 * DAY_MS;

const link = { to: '/monitor', label: 'Receiver' };

/** A line check comes back only on a loop-back, so it tells as much as an alert heard back does. */
async function wiredInputs(store: Store, agencyId: string): Promise<ReturnInput[]> {
  const inputs = await returnInputsOf(store, agencyId);
  if (inputs.every(({ wiring }) => wiring !== 'unknown')) return inputs;
  const lineCheck = await store.db
    .selectFrom('log')
    .select('at')
    .where((entry) => entry.and({ agencyId, mode: 'live', kind: 'sound-tested' }))
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();
  return inputs.map((input) =>
    input.wiring === 'unknown' && lineCheck && lineCheck.at >= input.firstAt
      ? { ...input, wiring: 'loop-back' }
      : input,
  );
}

function soundOn({ name, status, wiring, reportedAt, silentSince }: ReturnInput): Found {
  if (status === 'lost') {
    const advice = 'Plug it in, at the workstation or console that listens.';
    return { level: 'warning', found: `${name} cannot be opened, so nothing is heard.`, advice };
  }
  if (Date.parse(reportedAt) - Date.parse(silentSince) < SILENT_SECONDS * 1000)
    return { level: 'good', found: `Alerts and tests heard on ${name} are logged.` };
  if (wiring === 'loop-back') return { level: 'info', found: `${name} is silent, as a loop-back is between alerts.` };
  const advice = 'Check that the receiver is on, tuned and plugged in. If this is a loop-back, check the line.';
  return { level: 'warning', found: `${name} is silent.`, at: silentSince, advice, link };
}

/** Of the return inputs at all of the agency's workstations and consoles, the one that is worst off. */
export const returnSound: Check = {
  id: 'listening',
  title: 'Listening',
  async look(store, agency) {
    const inputs = agency ? await wiredInputs(store, agency.id) : [];
    if (!inputs[0]) return undefined;
    const open = inputs.filter(({ reportedAt }) => isWithin(REPORTING_MS, reportedAt, store.now())).map(soundOn);
    return (
      open.find(({ level }) => level === 'warning') ??
      open[0] ?? {
        level: 'info',
        found: `Nothing is listening now. ${inputs[0].name} was the last.`,
        at: inputs[0].reportedAt,
        advice: 'Leave the studio open and signed in where the return input is, or pair that browser as a console.',
      }
    );
  },
};

/** Stations test every week (47 CFR 11.61(a)(2)), so a receiver that hears none is probably not hearing a station. */
export const testsHeard: Check = {
  id: 'tests-heard',
  title: 'Tests heard',
  async look(store, agency) {
    const inputs = agency ? await wiredInputs(store, agency.id) : [];
    if (!agency || inputs.length === 0) return undefined;
    const loopBacksOnly = inputs.every(({ wiring }) => wiring === 'loop-back');
    const last = await lastTestHeard(store, agency.id, loopBacksOnly);
    if (last && isWithin(WEEK_MS, last.heardAt, store.now()))
      return { level: 'good', found: `The last was a ${nameHeard(last.header)}.`, at: last.heardAt };
    if (inputs.every(({ firstAt }) => isWithin(WEEK_MS, firstAt, store.now())))
      return { level: 'info', found: 'None yet, in less than a week of listening.' };
    const none = { found: 'No test has been heard for a week.', ...(last && { at: last.heardAt }), link };
    return loopBacksOnly
      ? { ...none, level: 'info', advice: 'A loop-back hears only your own. A receiver would hear a station’s too.' }
      : { ...none, level: 'warning', advice: 'Check that the receiver is tuned to a station, and listens all day.' };
  },
};

/** For a monitoring system above all, which is awake when nobody is signed in to hear the alarm. */
export const unsentHeaders: Check = {
  id: 'unsent-header',
  title: 'Your station id',
  async look(store, agency) {
    const [newest] = agency ? await unseenAlarms(store, agency.id) : [];
    return (
      newest && {
        level: 'warning',
        found: `Heard, and not sent by this studio: ${nameHeard(newest.header)}.`,
        at: newest.heardAt,
        advice: 'Find out who sent it, then answer the alarm.',
        link,
      }
    );
  },
};
