import type { Mode } from '@shared/alert/draft';

declare module '@server/database/tables' {
  interface Tables {
    /** Each sound once, under the SHA-256 of its file. */
    voice_files: { id: string; wav: Uint8Array };
    /** Who may put a sound in an alert, and for which words. */
    voices: {
      id: string;
      agencyId: string;
      mode: Mode;
      /** A `recording` is a person's take of the message. A `whole` voice is all that an alert says. */
      kind: 'recording' | 'whole';
      /** A digest of what it says. */
      words: string;
      /** A digest of all that went into making it, so that it is made once. */
      recipe: string;
      /** The words that a whole voice was given. Null for a recording, and for a voice made by version 0.1.0. */
      spoken: string | null;
      sampleCount: number;
      /** Where a whole voice's Spanish lies, in samples. Null where it has none. */
      spanishFrom: number | null;
      spanishTo: number | null;
      notice: string | null;
      usedAt: string;
    };
  }
}
