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

/** Leaflet, and the component that draws with it. */
export const SURFACE_QUERY = {
  ...FOR_GOOD,
  queryKey: ['map-surface'],
  async queryFn() {
    const { LeafletSurface } = await import('./leaflet-surface');
    // Names are measured before they are placed, so their typeface must be there first.
    await document.fonts.load(getComputedStyle(document.body).font).catch(() => undefined);
    return { Surface: LeafletSurface };
  },
};
