import { create } from 'zustand';
import type { Mode } from '@shared/alert/draft';
import type { AlertState } from '@shared/alert/life-cycle';
import type { Routing } from '@shared/plans/routing';
import type { Part } from '@shared/same/sequence';
import type { Playback } from '@web/same-worklet/playback';
import type { Subject } from './ledger';

export interface Airing {
  subject: Subject;
  deviceName: string;
  parts: Part[];
  playback: Playback;
}

export interface Outcome {
  subject: Subject;
  state: AlertState | { status: 'eom-sent' };
}

/** The routes that a sending takes. */
export type Way = Routing & { byFeed: boolean; byConsole: boolean };

interface Air {
  waiting?: { mode: Mode; title: string; routing: Way; callOff?: () => void };
  /** Of a sending whose own page is no longer there to show it. */
  failure?: { mode: Mode; title: string; reason: string };
  airing?: Airing;
  outcome?: Outcome;
  /** When she last opened a draft's review. */
  reviewedAt?: number;
}

/** What this tab is about to play or is playing, or how the last thing that it played ended. */
export const useAir = create<Air>(() => ({}));
