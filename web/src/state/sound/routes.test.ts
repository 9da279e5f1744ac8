import { expect, test } from 'vitest';
import { findRoute } from './routes';

const [card, headphones, gone] = ['Card', 'Headphones', 'Gone'].map((name) => ({ id: name.toLowerCase(), name }));
const levels = { levelDbfs: -6, monitorLevelDbfs: -18, channels: 'left', leadInSeconds: 2 };
const route = (destination, chosen, access = 'named', defaultIds = []) =>
  findRoute(destination, { ...levels, ...chosen }, { access, outputs: [card, headphones], inputs: [], defaultIds });

test.each([
  ['encoder', {}, 'named', /No encoder output is chosen/],
  ['encoder', { monitor: headphones }, 'named', /No encoder output is chosen/],
  ['encoder', { encoder: gone, monitor: headphones }, 'named', /Gone, is not connected/],
  ['encoder', { encoder: card }, 'hidden', /hiding the sound devices/],
  ['encoder', {}, 'no-choice', /Use Chrome or Edge/],
  ['monitor', { encoder: card }, 'named', /other than the encoder/],
  ['monitor', { encoder: card }, 'hidden', /other than the encoder/],
  ['monitor', { encoder: gone }, 'named', /other than the encoder/],
  ['monitor', { encoder: card, monitor: card }, 'named', /other than the encoder/],
  ['cue', { encoder: card, monitor: card }, 'named', /other than the encoder/],
  ['monitor', { monitor: gone }, 'named', /Gone, is not connected/],
  ['monitor', {}, 'insecure', /HTTPS/],
])('there is no %s route with %j and %s devices', (destination, chosen, access, reason) => {
  expect(route(destination, chosen, access)).toEqual({ ok: false, reason: expect.stringMatching(reason) });
});

test.each(['named', 'hidden', 'no-choice'])('with no encoder and %s devices, the monitor is the default', (access) => {
  expect(route('monitor', {}, access).value.device.id).toBe('');
});

test('level, channel and lead-in belong to the encoder alone', () => {
  const chosen = { encoder: card, monitor: headphones };
  expect(route('encoder', chosen).value).toEqual({
    device: card,
    trusted: false,
    levelDbfs: -6,
    channels: 'left',
    leadInSeconds: 2,
  });
  expect(route('monitor', chosen).value).toEqual({
    device: headphones,
    levelDbfs: -18,
    channels: 'both',
    leadInSeconds: 0,
  });
});

test('while the encoder is the default output, no tones are rehearsed, but alerts and chimes still play', () => {
  const chosen = { encoder: card, monitor: headphones };
  expect(route('monitor', chosen, 'named', [card.id]).reason).toMatch(/default output/);
  expect(route('cue', chosen, 'named', [card.id]).value.device).toBe(headphones);
  expect(route('encoder', chosen, 'named', [card.id]).value.device).toBe(card);
  expect(route('monitor', chosen, 'named', [headphones.id]).value.device).toBe(headphones);
});

test('a missing monitor does not hold up a live alert', () => {
  expect(route('encoder', { encoder: card, monitor: gone }).ok).toBe(true);
});
