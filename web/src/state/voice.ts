import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Draft } from '@shared/alert/draft';
import { getPlan } from '@shared/api/plans';
import { getVoice, makeVoice, type MadeVoice } from '@shared/api/voices';
import { readWav, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { call, queryClient, queryFor } from './api';

/** A voice is made once the typing has paused for this long. */
const SETTLE_MS = 700;

function voiceKey(plan: Plan, draft: Draft): unknown[] {
  return [makeVoice.topic, makeVoice.path, draft.mode, messageText(plan, draft), draft.recordingId ?? ''];
}

/** Keyed by what is spoken, so that choosing another county does not make the voice again. */
function voiceQuery(plan: Plan, draft: Draft): { queryKey: unknown[]; queryFn: () => Promise<{ voice?: MadeVoice }> } {
  return { queryKey: voiceKey(plan, draft), queryFn: () => call(makeVoice, { body: { draft } }) };
}

/** The stored voice for a draft, or nothing for an alert that is bursts alone. */
export async function prepareVoice(draft: Draft): Promise<MadeVoice | undefined> {
  const plan = await queryClient.query(queryFor(getPlan, { params: { id: draft.plan } }));
  return messageParts(plan, draft) && (await queryClient.query(voiceQuery(plan, draft))).voice;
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

/** Makes the draft's voice as she writes, so that its length is measured and it is ready before review. */
export function useVoice(plan: Plan, draft: Draft): DraftVoice {
  const key = JSON.stringify(voiceKey(plan, draft));
  const [settledKey, setSettledKey] = useState(key);
  useEffect(() => {
    const timer = setTimeout(() => setSettledKey(key), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [key]);

  const enabled = key === settledKey && Boolean(messageParts(plan, draft)?.body);
  const { data, error, refetch } = useQuery({ ...voiceQuery(plan, draft), enabled });
  return { voice: data?.voice, error: data ? null : error, retry: () => void refetch() };
}
