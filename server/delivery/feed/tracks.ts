import type { Release, Span } from '@shared/alert/alert';
import { joinSpeech } from '@shared/audio/master';
import type { Audio } from '@shared/audio/wav';
import { SPANISH_AUDIO_SUFFIX } from '@shared/cap/profile';

/** One language's share of a stored voice. A station that plays both blocks must not hear the Spanish twice. */
export interface Track {
  voiceId: string;
  spans: Span[];
}

/** By the name under which stations fetch each. */
export function tracksOf({ id, voice }: Release): [string, Track][] {
  if (!voice) return [];
  const { id: voiceId, spanish } = voice;
  if (!spanish) return [[id, { voiceId, spans: [{ from: 0, to: Infinity }] }]];
  const around = [
    { from: 0, to: spanish.from },
    { from: spanish.to, to: Infinity },
  ];
  return [
    [id, { voiceId, spans: around }],
    [id + SPANISH_AUDIO_SUFFIX, { voiceId, spans: [spanish] }],
  ];
}

export function cutTrack({ sampleRate, samples }: Audio, { spans }: Track): Audio {
  const pieces = spans.map(({ from, to }) => ({ sampleRate, samples: samples.subarray(from, to) }));
  return joinSpeech(pieces);
}
