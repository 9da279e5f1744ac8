import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { advise } from '@shared/advice/advise';
import { sentAt } from '@shared/cap/eas-fields';
import { importCap } from '@shared/cap/import-cap';
import { readCap } from '@shared/cap/read-cap';
import { findGazetteer } from '@shared/geography/gazetteers';
import { findCounty } from '@shared/geography/state';
import { findState } from '@shared/geography/states';
import { check } from '@shared/plans/check';
import { bundled, draftFor, NOW } from '@shared/plans/testing/plans';
import { roundUpPeriod } from '@shared/same/period';
import { readAloud } from '@shared/speech/guesses';
import { loadDictionary } from '@server/speech/dictionary';
import { LONG_MESSAGE } from './speech';

const TEXTS = {
  ordinary: `${LONG_MESSAGE} `,
  'a fault in every line': 'DRILL: leave {street} in Macon, Rome and Cobb County until 6 PM on May 27, 2025. ',
};
const RUNS = 41;

function medianMs(work: () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Number(times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1));
}

async function timeChecks(): Promise<void> {
  const [plan, dictionary] = [bundled('ga'), await loadDictionary()];
  const { towns } = findGazetteer(plan.state);
  const rows = Object.entries(TEXTS).flatMap(([name, unit]) =>
    [2000, 10_000].map((characters) => {
      const message = unit.repeat(200).slice(0, characters);
      const draft = draftFor('ga', { event: 'EVI', message });
      return {
        text: name,
        characters,
        'check and advice, ms': medianMs(() => [
          check(plan, draft, { now: NOW, towns }),
          advise(plan.geography, draft),
        ]),
        'spoken form and guesses, ms': medianMs(() => readAloud(message, [], dictionary)),
      };
    }),
  );
  console.log(`Words: the median of ${RUNS} runs`);
  console.table(rows);
}

/** As if its own state had Georgia's plan, at the time when it was sent. Nothing where it is no draft for counties. */
function warningsOn(path: string): string[] | undefined {
  const file = readCap(readFileSync(path));
  const now = file.ok && sentAt(file.value.alert);
  const imported = file.ok && now && importCap(file.value.alert, now);
  if (!imported || !imported.ok) return undefined;
  const { event, locations, durationMinutes = 60, message, spanishMessage } = imported.value.fields;
  const geography = findState(locations[0]?.slice(1, 3) ?? '');
  if (!geography) return undefined;
  const { timeZone } = findCounty(geography, locations[0].slice(1)) ?? geography.counties[0];
  const plan = { ...bundled('ga'), state: geography.fips, geography, timeZone };
  const words = { event, locations, durationMinutes: roundUpPeriod(durationMinutes), message, spanishMessage };
  const { findings } = check(plan, draftFor('ga', { ...words, voiceSeconds: 0 }), {
    now,
    towns: findGazetteer(plan.state).towns,
  });
  const onWords = findings.filter(
    ({ field, source }) => /^(?:message|spanishMessage)$/.test(field) && /must|11\.(?:45|31)/.test(source),
  );
  return onWords.map((finding) => finding.message);
}

/** With CAP_FOLDER set, it also lists the warnings on the words of each alert there. */
export async function benchWords(): Promise<void> {
  await timeChecks();
  const folder = process.env.CAP_FOLDER;
  if (folder === undefined) return;
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.xml'))) {
    const warnings = warningsOn(join(folder, name));
    console.log([`${name}: ${warnings?.length ?? 'not judged'}`, ...(warnings ?? [])].join('\n  '));
  }
}
