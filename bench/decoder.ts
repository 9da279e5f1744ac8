import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resample } from '@shared/audio/resample';
import { music } from '@shared/audio/testing/music';
import { WAV_HEAD_BYTES, writeWav } from '@shared/audio/wav';
import { Decoder } from '@shared/same/receive/decoder';
import { alertTexts, bursts, numberedHeaders, withNoise } from '@shared/same/testing/air';
import { decodeFile } from '@server/cli/decode';
import { runFlite } from '@server/speech/testing/flite';
import { LONG_MESSAGE } from './speech';

/** The only rate that multimon-ng reads. */
const RATE_HZ = 22_050;
const ALERTS = 200;
const EB_N0_DB = [14, 12, 10, 9, 8, 7];
const TIMED_RUNS = 7;
const QUIET_MINUTES = 60;

function multimon(rawFile: string): string[] | undefined {
  try {
    const printed = execFileSync('multimon-ng', ['-q', '-a', 'EAS', '-t', 'raw', rawFile], { encoding: 'latin1' });
    return printed.match(/ZCZC.*/g) ?? [];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

async function leastMs(work: () => unknown): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < TIMED_RUNS; run++) {
    const start = performance.now();
    await work();
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

async function compareInNoise(folder: string): Promise<void> {
  const [wavFile, rawFile, emptyFile] = [
    join(folder, 'noise.wav'),
    join(folder, 'noise.raw'),
    join(folder, 'empty.raw'),
  ];
  const headers = numberedHeaders(ALERTS);
  const clean = bursts(headers.flatMap(alertTexts), RATE_HZ);
  const writeFiles = (ebN0Db: number): void => {
    const samples = withNoise(clean, RATE_HZ, ebN0Db, ebN0Db);
    const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    const wav = writeWav({ sampleRate: RATE_HZ, samples: samples.map((sample) => sample / peak) });
    writeFileSync(wavFile, wav);
    writeFileSync(rawFile, wav.subarray(WAV_HEAD_BYTES));
  };
  const score = (heard: string[] | undefined): string => {
    if (!heard) return 'not installed';
    const right = headers.filter((header) => heard.includes(header)).length;
    return `${right} right, ${new Set(heard).size - right} wrong`;
  };

  console.log(`Decoder: ${ALERTS} alerts in white noise`);
  const rows = [];
  for (const ebN0Db of EB_N0_DB) {
    writeFiles(ebN0Db);
    const { headers: heard } = await decodeFile(wavFile);
    rows.push({ 'Eb/N0, dB': ebN0Db, 'EAS Studio': score(heard), 'multimon-ng': score(multimon(rawFile)) });
  }
  console.table(rows);

  writeFiles(12);
  writeFileSync(emptyFile, '');
  const seconds = clean.length / RATE_HZ;
  const speed = (ms: number): object => ({ ms: Math.round(ms), 'times real time': Math.round((1000 * seconds) / ms) });
  console.log(
    `Decoder: reading the 12 dB file, ${Math.round(seconds)} s long; best of ${TIMED_RUNS}, start-up left out`,
  );
  console.table({
    'EAS Studio': speed(await leastMs(() => decodeFile(wavFile))),
    ...(multimon(emptyFile) && {
      'multimon-ng': speed((await leastMs(() => multimon(rawFile))) - (await leastMs(() => multimon(emptyFile)))),
    }),
  });
}

/** No two minutes are alike: the music is random, and the speech is played at a different pitch in each. */
function listenToProgramme(): void {
  const { samples } = runFlite(LONG_MESSAGE).audio;
  let events = 0;
  const decoder = new Decoder(RATE_HZ, () => events++);
  for (let minute = 0; minute < QUIET_MINUTES; minute++) {
    const speech = resample({ sampleRate: 10_000 + 150 * minute, samples }, RATE_HZ).samples;
    const [speechGain, musicGain] = minute % 3 === 0 ? [0, 1] : [1, minute % 3 === 1 ? 0 : 0.5];
    decoder.push(
      music(60, RATE_HZ, minute).map((sample, index) => musicGain * sample + speechGain * (speech[index] ?? 0)),
    );
  }
  decoder.finish();
  console.log(`Decoder: ${events} bursts heard in ${QUIET_MINUTES} minutes of synthetic speech and music\n`);
}

export async function benchDecoder(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'eas-bench-'));
  try {
    await compareInNoise(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
  listenToProgramme();
}
