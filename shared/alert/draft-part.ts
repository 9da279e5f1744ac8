import type { Channel } from './channel';
import type { Draft } from './draft';

/** The draft as it goes to some of its channels, without the words that none of them carries. */
export function partFor(draft: Draft, channels: readonly Channel[]): Draft {
  const {
    message,
    spanishMessage,
    recordingId,
    spanishRecordingId,
    pronunciations,
    phone,
    channels: given,
    ...common
  } = draft;
  const has = (channel: Channel): boolean => channels.includes(channel);
  return {
    ...common,
    ...(channels.join() !== 'eas' && { channels: [...channels] }),
    ...((has('eas') || has('weather-radio')) && { message, spanishMessage }),
    ...(has('eas') && { recordingId, spanishRecordingId, pronunciations }),
    ...(has('phones') && { phone }),
  };
}

/** True where the draft would alert every phone in its counties. */
export function alertsEveryPhone({ channels, shapes = [] }: Pick<Draft, 'channels' | 'shapes'>): boolean {
  return channels?.includes('phones') === true && shapes.length === 0;
}

/** What phones get of an area that has no shape: carriers know no ninths. */
export function wholeCounties(locations: readonly string[]): string[] {
  return [...new Set(locations.map((code) => `0${code.slice(1)}`))];
}
