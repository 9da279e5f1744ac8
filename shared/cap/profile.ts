import type { Channel } from '@shared/alert/channel';

export const CAP_NAMESPACE = 'urn:oasis:names:tc:emergency:cap:1.2';

/** Room for two minutes of MP3 in each of two languages, embedded as base64. */
export const MAX_CAP_FILE_BYTES = 4 * 1024 * 1024;

/** The form of linked audio (ECIG guide 2.1.1 and 3.5.2). */
export const BROADCAST_AUDIO = {
  description: 'EAS Broadcast Content',
  mimeType: 'audio/x-ipaws-audio-mp3',
  sampleRateHz: 22_050,
  bitRateKbps: 64,
} as const;

/** CAP's schema allows neither "Z" nor fractions of a second. */
export function capTime(time: Date): string {
  return `${time.toISOString().slice(0, 19)}-00:00`;
}

/** Sage units always poll under this path. */
export const FEED_PATH = '/IPAWSOPEN_EAS_SERVICE/rest';

export const IPAWS_NAMES: Record<Channel, string> = { eas: 'EAS', phones: 'CMAS', 'weather-radio': 'NWEM' };

/** An alert's Spanish audio has the name of its English with this after it. */
export const SPANISH_AUDIO_SUFFIX = '-es';
