import { afterEach, describe, expect, it, vi } from 'vitest';
import { measureLevels } from '@shared/audio/level';
import { peakOf } from '@shared/audio/testing/signals';
import { audioSeconds, writeWav } from '@shared/audio/wav';
import { readSpeechCommand } from './speech-command';
import { hummer, node } from './testing/hummer';

const { createSpeaker } = await vi.importActual('./speaker');

const TEXT = 'Leave the river bank now, and move to higher ground.';

const speakers = [];
const start = (options) => speakers[speakers.push(createSpeaker(options)) - 1];
afterEach(() => Promise.all(speakers.splice(0).map((speaker) => speaker.close())));

describe('the built-in voice', () => {
  it('speaks at the loudness that suits the tones, the same each time', async () => {
    const speaker = start();
    const [speech, again] = await Promise.all([speaker.speak(TEXT), speaker.speak(TEXT)]);
    expect(audioSeconds(speech)).toBeGreaterThan(2);
    expect(measureLevels(speech).speech).toBeCloseTo(-12, 0);
    expect(peakOf(speech.samples)).toBeLessThan(0.851);
    expect(Buffer.compare(writeWav(again), writeWav(speech))).toBe(0);
  });

  it('gives each caller its own words', async () => {
    const speaker = start();
    const [long, short] = await Promise.all([speaker.speak(`${TEXT} ${TEXT}`), speaker.speak('Go now.')]);
    expect(audioSeconds(long)).toBeGreaterThan(4 * audioSeconds(short));
  });

  it('takes text that looks like an option as text', async () => {
    expect(audioSeconds(await start().speak('--help me -o now'))).toBeGreaterThan(0.5);
  });

  it('fails a job that is under way when it is closed', async () => {
    const speaker = start();
    await speaker.speak('Go.');
    const failed = expect(speaker.speak(TEXT.repeat(20))).rejects.toThrow();
    await speaker.close();
    await failed;
  });
});

describe('another speech program', () => {
  it.each([[[]], [['{output}']]])('is given the text unchanged, with arguments %j', async (words) => {
    const text = '$(echo no); `x` "y" | z';
    const speech = await start({ command: hummer(...words) }).speak(text);
    expect(speech.notice).toBeUndefined();
    expect(audioSeconds(speech)).toBeCloseTo(0.2 * text.length, 1);
    expect(measureLevels(speech).speech).toBeCloseTo(-12, 0);
  });

  it('is given no hyphens between letters, which it might read out', async () => {
    const echo = node('console.error(require("node:fs").readFileSync(0, "utf8")); process.exit(1)');
    expect((await start({ command: echo }).speak('At five P-M.')).notice).toContain('At five P M.');
  });

  it.each([
    [['eas-no-such-program'], /not found/],
    [node('console.error("No such model"); process.exit(3)'), /stopped with 3\. No such model/],
    [node('console.log("Usage: speak TEXT")'), /not a WAV file/],
    [node('', '{output}'), /wrote no file/],
    [node('setInterval(() => {}, 1000)'), /had not finished/, 200],
  ])('gives way to the built-in voice, and says why (%#)', async (command, reason, commandTimeoutMs) => {
    const speech = await start({ command, commandTimeoutMs }).speak(TEXT);
    expect(speech.notice).toMatch(reason);
    expect(audioSeconds(speech)).toBeGreaterThan(2);
  });

  it.each(['piper --model voice.onnx', '[]', '[1]', '"piper"'])('cannot be set as %s', (setting) => {
    expect(readSpeechCommand(setting).reason).toMatch(/JSON list/);
  });
});
