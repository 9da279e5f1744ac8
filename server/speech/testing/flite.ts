import { runFlite as run } from '@server/speech/flite';
import { fliteProgram } from '@server/speech/flite-program';

const program = await fliteProgram();

/** The built-in voice, on the caller's own thread. */
export const runFlite = (text) => run({ program, text });
