import { z } from 'zod';
import type { Outlines } from './outline';

const countySchema = z.object({
  /** Five digits: the state's two, then the county's three. */
  fips: z.string(),
  /** "Athens". */
  name: z.string(),
  /** "Athens County", "Nome Census Area". */
  fullName: z.string(),
  /** Latitude and longitude of a point well inside it. */
  centre: z.tuple([z.number(), z.number()]),
  timeZone: z.string(),
  /** Where some of its towns keep another clock than its centre does. */
  otherTimeZones: z.array(z.string()).optional(),
});

/** A state or territory and its counties, without their outlines. */
export const stateGeographySchema = z.object({
  fips: z.string(),
  name: z.string(),
  postal: z.string(),
  counties: z.array(countySchema),
});

export type County = z.infer<typeof countySchema>;

/** The server's always has its outlines. No answer carries them, so the page adds its own once it has fetched them. */
export type StateGeography = z.infer<typeof stateGeographySchema> & { outlines?: Outlines | undefined };

export function findCounty(geography: StateGeography, fips: string): County | undefined {
  return geography.counties.find((county) => county.fips === fips);
}
