import { useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { useMemo } from 'react';
import { gazetteerPath, readGazetteer, type Gazetteer } from '@shared/geography/gazetteer';
import { outlinesPath, outlinesSchema, type Outlines } from '@shared/geography/outline';
import type { StateGeography } from '@shared/geography/state';

export const FOR_GOOD = { staleTime: 'static', gcTime: Infinity } as const;

function fileQuery<Value>(path: string, read: (stored: unknown) => Value): UseQueryOptions<Value> {
  return {
    ...FOR_GOOD,
    queryKey: [path],
    async queryFn() {
      const response = await fetch(path);
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return read(await response.json());
    },
  };
}

export function outlinesQuery(stateFips: string): UseQueryOptions<Outlines> {
  return fileQuery(outlinesPath(stateFips), (stored) => outlinesSchema.parse(stored));
}

/** The same state, with its outlines once they have come. */
export function useOutlined(geography: StateGeography): StateGeography {
  const outlines = useQuery(outlinesQuery(geography.fips)).data;
  return useMemo(() => ({ ...geography, outlines }), [geography, outlines]);
}

export function gazetteerQuery(stateFips: string): UseQueryOptions<Gazetteer> {
  return fileQuery(gazetteerPath(stateFips), readGazetteer);
}

/** Names are measured before they are placed, so their typeface must be there first, or have failed. */
export const TYPEFACE_QUERY = {
  ...FOR_GOOD,
  queryKey: ['typeface'],
  queryFn: () => document.fonts.load(getComputedStyle(document.body).font).catch(() => []),
};
