import type { Result } from '@shared/result';
import { readJson } from '@shared/text/read-json';
import { draftSchema, type Draft } from './draft';

export const MAX_DRAFT_FILE_BYTES = 256 * 1024;

export function readDraftFile(bytes: Uint8Array): Result<Draft> {
  return readJson(bytes, draftSchema, MAX_DRAFT_FILE_BYTES);
}

/** Leaves out what only means something to this installation, or to this moment. */
export function writeDraftFile(draft: Draft): string {
  const { id, recordingId, spanishRecordingId, voiceSeconds, issuedAt, follows, requestId, ...portable } = draft;
  return `${JSON.stringify(portable, null, 2)}\n`;
}
