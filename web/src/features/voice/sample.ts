import { tryPronunciation } from '@shared/api/voices';
import type { Audio } from '@shared/audio/wav';
import type { Pronunciation } from '@shared/speech/pronunciations';
import { call } from '@web/state/api';
import { toAudio } from '@web/state/voice';

export async function loadSample(pronunciation: Pronunciation): Promise<Audio> {
  return toAudio(await call(tryPronunciation, { body: pronunciation }));
}
