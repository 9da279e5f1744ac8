import type { UseQueryOptions } from '@tanstack/react-query';
import { outlinesPath, outlinesSchema, type Outlines } from '@shared/geography/outline';

const FOR_GOOD = { staleTime: 'static', gcTime: Infinity } as const;

export function outlinesQuery(stateFips: string): UseQueryOptions<Outlines> {
  return {
    ...FOR_GOOD,
    queryKey: ['outlines', stateFips],
    async queryFn() {
      const response = await fetch(outlinesPath(stateFips));
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return outlinesSchema.parse(await response.json());
    },
  };
}

/** Names are measured before they are placed, so their typeface must be there first, or have failed. */
export const TYPEFACE_QUERY = {
  ...FOR_GOOD,
  queryKey: ['typeface'],
  queryFn: () => document.fonts.load(getComputedStyle(document.body).font).catch(() => []),
};
