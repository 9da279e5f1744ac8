import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readWav } from '@shared/audio/wav';
import { RecordingDecoder } from '@shared/same/receive/recording-decoder';
import { runCommand } from '@server/testing/process';
import { freshLocation } from '@server/testing/studio';

const DRAFT = {
  plan: 'ga',
  authority: 'gema',
  stationId: 'GEMA',
  event: 'CEM',
  locations: ['013001'],
  durationMinutes: 60,
  issuedAt: '2027-01-12T15:30:00Z',
  message: 'Boil all tap water.',
};

async function run(changes, { rate = '16000', file = 'alert.wav' } = {}) {
  const { dataDir } = await freshLocation();
  const [path, out] = ['draft.json', file].map((name) => join(dataDir, name));
  await writeFile(path, JSON.stringify({ ...DRAFT, ...changes }));
  return { ...(await runCommand(['render', path, '--rate', rate, '--out', out])), out };
}

async function heardIn(out) {
  const { sampleRate, samples } = readWav(await readFile(out)).value;
  const decoder = new RecordingDecoder();
  decoder.push({ sampleRate, channels: [samples] });
  return decoder.finish().alerts;
}

test('32 locations become two whole alerts, in turn', async () => {
  const locations = Array.from({ length: 32 }, (_, index) => `0${13043 + 2 * index}`);
  const { out } = await run({ locations });
  expect(await heardIn(out)).toMatchObject(
    [locations.slice(0, 31), locations.slice(31)].map((part) => ({
      header: `ZCZC-CIV-CEM-${part.join('-')}+0100-0121530-GEMA    -`,
      cleanBursts: 3,
      ended: true,
    })),
  );
});

test('practice is rendered as DMO', async () => {
  const { out } = await run({ mode: 'practice' });
  expect(await heardIn(out)).toMatchObject([{ header: expect.stringMatching(/^ZCZC-CIV-DMO-/) }]);
});

test.each([
  ['a draft that is refused', { event: 'XYZ' }, {}, 1, /XYZ/],
  [
    'a voice that is longer than the draft claims',
    { message: 'Boil all tap water. '.repeat(110), voiceSeconds: 5 },
    {},
    1,
    /Refused/,
  ],
  ['a recording', { recordingId: 'abc' }, {}, 2, /Remove "recordingId"/],
  ['a rate out of range', {}, { rate: '8000' }, 2, /16000 to 96000/],
  ['a folder that is not there', {}, { file: 'missing/alert.wav' }, 2, /Check the path/],
])('%s writes nothing, and says why', async (_, changes, options, code, reason) => {
  const done = await run(changes, options);
  expect(done).toMatchObject({ code, stderr: expect.stringMatching(reason) });
  expect(existsSync(done.out)).toBe(false);
});
