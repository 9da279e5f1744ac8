import { byState } from './by-state';
import stored from './generated/outlines.json' with { type: 'json' };
import { outlinesSchema, type Outlines } from './outline';

/** For the server and the command line. The page fetches one state's from `outlinesPath`. */
export const findOutlines: (stateFips: string) => Outlines = byState(stored, (text) => outlinesSchema.parse(text));
