import { z } from 'zod';
import scenarios from './data/scenarios.json' with { type: 'json' };
import { scenarioSchema } from './scenario';

/** By id. For the server and tests only: the page must not hold the answers. */
export const BUNDLED_SCENARIOS = z.record(z.string(), scenarioSchema).parse(scenarios);
