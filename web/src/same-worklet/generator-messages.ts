import type { Program } from '@shared/same/program';

export const GENERATOR_PROCESSOR = 'same-generator';

export interface GeneratorSetup {
  program: Program;
  levelDbfs: number;
  leadInSeconds: number;
}

export type ToGenerator = { type: 'play'; setup: GeneratorSetup } | { type: 'abort' };

/**
 * Times are on the context's clock. The page works out progress from them, so that nothing is posted, and so nothing
 * allocated, while the program plays. `start` is when the program's frame 0 falls.
 */
export type FromGenerator =
  { type: 'started' | 'aborting'; start: number; end: number } | { type: 'ended'; aborted: boolean };
