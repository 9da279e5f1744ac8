import { expect, it } from 'vitest';
import { spokenForm } from '@shared/speech/spoken-form';
import { runFlite } from './flite';

/** The sounds that the voice makes, in ARPAbet, which is as near as a test comes to listening. */
const phones = (text, pronunciations) =>
  runFlite(spokenForm(text, pronunciations))
    .phones.replace(/ ?pau ?/g, ' ')
    .trim();

it.each([
  ['Call 911', 'k ao l n ay n w ah n w ah n'],
  ['I-75', 'ay s eh v ax n t iy f ay v'],
  ['US-33', 'y uw eh s th er d iy th r iy'],
  ['5:30 AM today', 'f ay v th er d iy ey eh m t ax d ey'],
  ['tag AAB 12', 't ae g ey ey b iy w ah n t uw'],
  ['the EMA office', 'dh iy iy eh m ey ao f ax s'],
  ['ZONE A IS A RISK', 'z ow n ey ih z ax r ih s k'],
  ['CALL US IN TIME', 'k ao l ah s ih n t ay m'],
  ['“Don’t go”', 'd ow n t g ow'],
  ['Meigs', 'm eh g z'],
  ['José', 'hh ow z ey'],
])('says %s', (text, sounds) => {
  expect(phones(text)).toBe(sounds);
});

it("says a name as the agency's pronunciation has it", () => {
  expect(phones('Chauncey')).toBe('ch ao n s iy');
  expect(phones('Chauncey', [{ written: 'chauncey', spoken: 'CHAN-see' }])).toBe('ch ae n s iy');
});
