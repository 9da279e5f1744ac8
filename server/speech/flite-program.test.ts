import { readFile } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { createSpeaker } from './speaker';

vi.unmock('@server/speech/speaker');
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, readFile: vi.fn(real.readFile) };
});

async function speakOnce() {
  const speaker = createSpeaker();
  return speaker.speak('Ready.').finally(() => speaker.close());
}

test('the voice’s program is read again after a failure, and then never, however many threads speak', async () => {
  vi.mocked(readFile).mockRejectedValueOnce(new Error('flite.wasm is locked'));
  await expect(speakOnce()).rejects.toThrow('The built-in voice is not working (flite.wasm is locked).');

  const spoken = [...(await Promise.all([speakOnce(), speakOnce()])), await speakOnce()];
  for (const { samples } of spoken) expect(samples.length).toBeGreaterThan(0);
  expect(readFile).toHaveBeenCalledTimes(2);
});
