import { expect, it } from 'vitest';
import { audioSeconds } from '@shared/audio/wav';
import { estimateVoiceSeconds } from '@shared/plans/message';
import { spokenForm } from '@shared/speech/spoken-form';
import { runFlite } from './testing/flite';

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

it.each([
  ['If you live near', 'l ih v'],
  ['Live wires are down', 'l ay v'],
  ['She lives alone', 'l ih v z'],
  ['Lives are at risk', 'l ay v z'],
  ['Close windows', 'k l ow z'],
  ['Roads will close to traffic', 'k l ow z'],
  ['Stay close to home', 'k l ow s'],
  ['Read the label', 'r iy d'],
  ['Lead paint', 'l eh d'],
  ['Use bottled water', 'y uw z'],
  ['Limit the use of water', 'y uw s'],
  ['Wind and tear gas', 'w ih n d ae n d t ih r'],
  ['A gunshot wound', 'w uw n d'],
  ['in Mobile', 'm ow b iy l'],
  ['Mobile homes', 'm ow b ax l'],
  ['Chillicothe', 'ch ih l ax k ao th iy'],
  ['Kenai', 'k iy n ay'],
  ['Opelika', 'ow p ax l ay k ax'],
  ['Dahlonega', 'd ah l aa n ax g ah'],
  ['Valdez', 'v ae l d iy z'],
  ['Taliaferro', 't aa l ih v er'],
])('"%s" has the sounds %s', (text, sounds) => {
  expect(phones(text)).toContain(sounds);
});

it.each([
  'The river is rising fast. If you live on Mill Street, leave now and go to the high school.',
  'I-75 is closed at Exit 212 until 5:30 PM. Call 740-555-0142 for a ride.',
])('takes about as long as is estimated: %s', (text) => {
  expect(estimateVoiceSeconds(text) / audioSeconds(runFlite(spokenForm(text)).audio)).toBeCloseTo(1, 0.3);
});
