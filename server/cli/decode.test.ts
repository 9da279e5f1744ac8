import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { wavFile } from '@shared/audio/testing/wav-file';
import { writeWav } from '@shared/audio/wav';
import { alertTexts, bursts, numberedHeaders } from '@shared/same/testing/air';
import { decodeCommand, decodeFile } from './decode';

const [HEADER, OTHER] = numberedHeaders(2);
const wavOf = (texts) => writeWav({ sampleRate: 8000, samples: bursts(texts, 8000) });

async function saved(bytes) {
  const folder = await mkdtemp(join(tmpdir(), 'eas-decode-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'air.wav'), bytes);
  return join(folder, 'air.wav');
}

async function printed(bytes, options) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  expect(await decodeCommand(await saved(bytes), options)).toBe(0);
  return log.mock.lastCall[0];
}

it('lists each header once, and each time that it was sent', async () => {
  const { headers, alerts } = JSON.parse(
    await printed(wavOf([HEADER, OTHER, HEADER].flatMap(alertTexts)), { json: true }),
  );
  expect(headers).toEqual([HEADER, OTHER]);
  expect(alerts.map(({ header }) => header)).toEqual([HEADER, OTHER, HEADER]);
});

it('says in words what it heard', async () => {
  const text = await printed(wavOf([HEADER, HEADER, 'NNNN']), {});
  expect(text).toContain(`0:01  ${HEADER}`);
  expect(text).toContain('Evacuation Immediate; 2 of 3 bursts clean; EOM heard.');
});

it('reads 24-bit stereo that is out of phase and cut short, across the pieces that it is read in', async () => {
  const left = bursts([HEADER, HEADER, HEADER], 11_025);
  const bytes = wavFile([left, left.map((sample) => -sample)], { sampleRate: 11_025, bits: 24, extensible: true });
  expect(await decodeFile(await saved(bytes.subarray(0, -50_001)))).toMatchObject({
    alerts: [{ header: HEADER, cleanBursts: 3, ended: false }],
    truncated: true,
  });
});

it('names the file and the cause when it cannot read one', async () => {
  await expect(decodeFile(await saved('ID3, as an MP3 begins'))).rejects.toThrow(/air\.wav: This is not a WAV file/);
  await expect(decodeFile('no-such.wav')).rejects.toThrow(/no-such\.wav: There is no such file/);
  await expect(decodeFile(tmpdir())).rejects.toThrow(/That is a folder/);
});
