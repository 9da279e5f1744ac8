import { createContext, use } from 'react';
import { CHANNELS, channelsOf, type Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { AlertInForce } from '@shared/api/alerts';
import type { Judgement } from '@shared/follow-up/judge';
import type { Reach } from '@shared/ipaws/reach';
import type { Check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import type { useVoice } from './voice';

/** A draft's mode and identity are the desk's to set, and in Live so is its sender. */
export type DraftChanges = Partial<Omit<Draft, 'id' | 'mode'>>;

export interface DraftDesk {
  draft: Draft;
  plan: Plan;
  inForce: AlertInForce[];
  /** How the draft fits the alert that it follows, if it follows one. */
  followUp: Judgement | undefined;
  /** The agency's channels and IPAWS account. Missing until they have loaded. */
  reach: Reach | undefined;
  /** The follow-up that this draft was, until its code was changed. */
  detached: Draft | undefined;
  speech: ReturnType<typeof useVoice>;
  /** The plan's judgement of the draft as it stands. */
  result: Check;
  edit: (changes: DraftChanges) => void;
  /** Begins a new draft. One that had been written in is set aside, not lost. */
  start: (changes?: DraftChanges) => void;
  /** Begins a new draft once this one has been sent, unless it has been edited in the meantime. */
  finish: () => void;
  setAside: Draft | undefined;
  /** Brings back the newest draft that was set aside, and puts this one last: again and again, it goes round them all. */
  restore: () => void;
}

export const DraftContext = createContext<DraftDesk | undefined>(undefined);

/** For pages that need a mode to have been chosen. */
export function useDraft(): DraftDesk {
  const desk = use(DraftContext);
  if (!desk) throw new Error('useDraft is used outside DraftProvider');
  return desk;
}

/** Those that the agency has turned on, and any that the draft came with. A drill with phones may use them all. */
export function channelsOffered({ draft, reach }: DraftDesk): Channel[] {
  if (draft.mode === 'practice' && draft.channels) return [...CHANNELS];
  return channelsOf({ channels: ['eas', ...(reach?.channels ?? []), ...channelsOf(draft)] });
}
