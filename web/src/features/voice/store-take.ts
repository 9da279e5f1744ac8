import type { Draft, Language } from '@shared/alert/draft';
import { addRecording, vouchForRecording } from '@shared/api/voices';
import { call } from '@web/state/api';

export interface Take {
  id: string;
  seconds: number;
}

/** Has the server check and keep a recording of the draft's message. Rejects with its reason for refusing. */
export async function storeTake(file: File, draft: Draft, language: Language): Promise<Take> {
  const { readSound } = await import('./read-sound');
  const take = await call(addRecording, { body: await readSound(file) });
  await call(vouchForRecording, { params: { id: take.id }, body: { draft, language } });
  return take;
}
