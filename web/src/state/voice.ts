import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Draft } from '@shared/alert/draft';
import { getPlan } from '@shared/api/plans';
import { getSpokenForm, getVoice, makeVoice, SUPERSEDED, type MadeVoice } from '@shared/api/voices';
import { readWav, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { isTestEvent } from '@shared/same/event-codes';
import type { Guess } from '@shared/speech/guess';
import { ApiError, call, queryClient, queryFor } from './api';

/** A voice is made once the typing has paused for this long. */
const SETTLE_MS = 700;

function voiceKey(plan: Plan, draft: Draft): unknown[] {
  // A follow-up or a test that lifts a rule takes no pronunciation, and any of these can decide whether it does.
  const { follows, event, locations, durationMinutes } = draft;
  const terms = follows || isTestEvent(event) ? [follows?.alertId, locations, durationMinutes] : [];
  const { recordingId = '', pronunciations = [], spanishMessage = '', spanishRecordingId = '' } = draft;
  const heard = [messageText(plan, draft), recordingId, pronunciations, spanishMessage, spanishRecordingId];
  return [makeVoice.topic, makeVoice.path, draft.mode, ...heard, ...terms];
}

/** The server keeps one job waiting for each person. Should another tab's take this one's place, it is asked for again. */
async function askForVoice(draft: Draft, signal: AbortSignal): Promise<{ voice?: MadeVoice }> {
  for (;;) {
    try {
      return await call(makeVoice, { body: { draft } });
    } catch (error) {
      if (!(error instanceof ApiError && error.problem.code === SUPERSEDED)) throw error;
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      signal.throwIfAborted();
    }
  }
}

interface VoiceQuery {
  queryKey: unknown[];
  queryFn: (context: { signal: AbortSignal }) => Promise<{ voice?: MadeVoice }>;
}

/** Keyed by what is spoken, so that choosing another county does not make the voice again. */
function voiceQuery(plan: Plan, draft: Draft): VoiceQuery {
  return { queryKey: voiceKey(plan, draft), queryFn: ({ signal }) => askForVoice(draft, signal) };
}

/**
 * The stored voice for a draft, or nothing for an alert that is bursts alone. Someone is waiting, so it goes before the
 * drafts that are being typed. If it was asked for as she typed, the server moves that job up and answers both.
 */
export async function prepareVoice(draft: Draft): Promise<MadeVoice | undefined> {
  const plan = await queryClient.query(queryFor(getPlan, { params: { id: draft.plan } }));
  if (!messageParts(plan, draft)) return undefined;
  const answer = await queryClient.query({
    queryKey: [...voiceKey(plan, draft), 'awaited'],
    queryFn: () => call(makeVoice, { body: { draft, awaited: true } }),
  });
  queryClient.setQueryData(voiceKey(plan, draft), (made) => made ?? answer);
  return answer.voice;
}

export function toAudio(wav: Uint8Array): Audio {
  const audio = readWav(wav);
  if (!audio.ok) throw new Error(`The voice did not arrive whole. ${audio.reason}`);
  return audio.value;
}

/** An id names the sound itself, so what has once been loaded never goes stale. */
export function loadVoice(id: string): Promise<Audio> {
  return queryClient.query({
    queryKey: ['voice', id],
    queryFn: async () => toAudio(await call(getVoice, { params: { id } })),
    staleTime: Infinity,
    structuralSharing: false,
  });
}

interface DraftVoice {
  /** Only ever the voice of the draft as it stands: missing while that is being made. */
  voice: MadeVoice | undefined;
  error: Error | null;
  retry: () => void;
}

/** Whether there is a message, and nothing that would be heard has changed for a moment. */
function useSettled(plan: Plan, draft: Draft): boolean {
  const key = JSON.stringify(voiceKey(plan, draft));
  const [settledKey, setSettledKey] = useState(key);
  useEffect(() => {
    const timer = setTimeout(() => setSettledKey(key), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [key]);
  return key === settledKey && Boolean(messageParts(plan, draft)?.body);
}

/** What the voice is unsure of. The last answer stands while she types, so that the list does not flicker. */
export function useGuesses(plan: Plan, draft: Draft): Guess[] {
  const isSpoken = !draft.recordingId && Boolean(messageParts(plan, draft)?.body);
  const { data } = useQuery({
    queryKey: [...voiceKey(plan, draft), getSpokenForm.path],
    queryFn: () => call(getSpokenForm, { body: { draft } }),
    enabled: useSettled(plan, draft) && isSpoken,
    placeholderData: keepPreviousData,
  });
  return (isSpoken && data?.unsure) || [];
}

/** Makes the draft's voice as she writes, so that its length is measured and it is ready before review. */
export function useVoice(plan: Plan, draft: Draft): DraftVoice {
  const enabled = useSettled(plan, draft);
  const { data, error, refetch } = useQuery({ ...voiceQuery(plan, draft), enabled });
  return { voice: data?.voice, error: data ? null : error, retry: () => void refetch() };
}

/** For a page that can go no further without the voice. A failure is for `useVoice` to show. */
export function useAwaitedVoice(draft: Draft, { voice, error }: DraftVoice): void {
  const missing = !voice && !error;
  useEffect(() => {
    if (missing) prepareVoice(draft).catch(() => undefined);
  }, [draft, missing]);
}
