import { z } from 'zod';
import { stored } from '@web/state/stored';

/** By person: the latest drill whose debrief she has opened or put off, so that it is not offered again. */
export const seenDebrief = stored('seen-debrief', z.record(z.string(), z.string().optional()));
