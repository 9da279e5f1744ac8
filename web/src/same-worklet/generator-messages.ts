import type { Program } from '@shared/same/program';

export const GENERATOR_PROCESSOR = 'same-generator';

export interface GeneratorSetup {
  program: Program;
  levelDbfs: number;
  leadInSeconds: number;
}

export interface ToGenerator {
  type: 'abort';
}

/**
 * Times are on the context's clock. The page works out progress from them, so that nothing is posted, and so nothing
 * allocated, while the program plays.
 */
export type FromGenerator =
  { type: 'started' | 'aborting'; time: number; secondsLeft: number } | { type: 'ended'; aborted: boolean };
