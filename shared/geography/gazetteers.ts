import { readGazetteer, type Gazetteer } from './gazetteer';
import stored from './generated/places.json' with { type: 'json' };
import { byState } from './by-state';

/** For the server and the command line. The page fetches one state's from `gazetteerPath`. */
export const findGazetteer: (stateFips: string) => Gazetteer = byState(stored, readGazetteer);
