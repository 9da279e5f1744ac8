import { create } from 'zustand';
import type { AlertState } from '@shared/alert/life-cycle';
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

/** What this tab is playing, or how the last thing that it played ended. */
export const useAir = create<{ airing?: Airing; outcome?: Outcome }>(() => ({}));
