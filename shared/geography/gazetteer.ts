import { z } from 'zod';
import { nameKey } from './county-names';
import type { Point } from './shape';

export interface Town {
  name: string;
  centre: Point;
  /** FIPS codes: the county that holds its centre, then any whose line is near enough for the town to cross it. */
  counties: [string, ...string[]];
  /** Unknown for a neighbourhood, and for a place that is known only by its post office. */
  population: number | undefined;
  /** Former names and other spellings. Fit for a search, but too loose to look for in a message. */
  otherNames: string[];
}

export interface ZipCode {
  code: string;
  /** The name in its postal addresses. */
  town: string;
  centre: Point;
  /** FIPS codes: the county that holds its centre, then the others that it serves. */
  counties: [string, ...string[]];
}

/** One state's named places. Towns run from the largest down. */
export interface Gazetteer {
  towns: Town[];
  zipCodes: ZipCode[];
}

const countiesSchema = z.tuple([z.string()], z.string());

/** Stored as rows, which halves the file. */
const rowsSchema = z.object({
  towns: z.array(z.tuple([z.string(), z.number(), z.number(), countiesSchema, z.number()], z.string())),
  zipCodes: z.array(z.tuple([z.string(), z.number(), z.number(), countiesSchema, z.string()])),
});

export function writeGazetteer({ towns, zipCodes }: Gazetteer): z.infer<typeof rowsSchema> {
  return {
    towns: towns.map((town) => [town.name, ...town.centre, town.counties, town.population ?? 0, ...town.otherNames]),
    zipCodes: zipCodes.map(({ code, centre, counties, town }) => [code, ...centre, counties, town]),
  };
}

export function readGazetteer(stored: unknown): Gazetteer {
  const { towns, zipCodes } = rowsSchema.parse(stored);
  return {
    towns: towns.map(([name, latitude, longitude, counties, population, ...otherNames]) => ({
      name,
      centre: [latitude, longitude],
      counties,
      population: population || undefined,
      otherNames,
    })),
    zipCodes: zipCodes.map(([code, latitude, longitude, counties, town]) => ({
      code,
      centre: [latitude, longitude],
      counties,
      town,
    })),
  };
}

export function gazetteerPath(stateFips: string): string {
  return `/generated/places/${stateFips}.json`;
}

const SHORT_FORMS: Record<string, string> = { mt: 'mount', ft: 'fort', pt: 'point', hts: 'heights', spgs: 'springs' };

/** What "Mt. Airy" and "MOUNT AIRY" have in common, as do "St Marys" and "Saint Mary's". */
export function townKey(name: string): string {
  return nameKey(name.replace(/\b(mt|ft|pt|hts|spgs)\b/gi, (short) => SHORT_FORMS[short.toLowerCase()] ?? short));
}
