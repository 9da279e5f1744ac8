import { z } from 'zod';
import { shapeSchema } from '@shared/geography/shape';
import { actSchema, type scenarioSchema } from '@shared/training/scenario';

export type ScenarioInput = z.input<typeof scenarioSchema>;

const text = z.string();
const texts = z.array(text);

/** Whatever was typed is kept, even where it could not be saved. */
const unsavedSchema = z.object({
  ...{ title: text, briefing: text, givenMessage: text, targetSeconds: z.number().catch(0) },
  sender: z.object({ plan: text, authority: text, county: text.optional(), stationId: text.optional() }),
  answer: z.object({
    ...{ act: actSchema, event: text, alsoFits: texts, locations: texts },
    ...{ shortestMinutes: z.number(), longestMinutes: z.number(), message: text, keyFacts: texts, lesson: text },
    phones: z.object({ stations: z.boolean(), short: text, long: text, shapes: z.array(shapeSchema) }).optional(),
  }),
});

/** A scenario that is half written outlives a reload or an ended sign-in, for as long as its tab is open. */
export function loadUnsaved(key: string): ScenarioInput | undefined {
  try {
    return unsavedSchema.parse(JSON.parse(sessionStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

export function keepUnsaved(key: string, values: ScenarioInput | undefined): void {
  try {
    if (values) sessionStorage.setItem(key, JSON.stringify(values));
    else sessionStorage.removeItem(key);
  } catch {
    // The form still holds it.
  }
}
