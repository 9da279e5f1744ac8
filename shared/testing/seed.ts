import fc from 'fast-check';

// Every property test draws the same cases on every run. Set FC_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1131), numRuns: 200 });
