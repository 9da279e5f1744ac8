import type { Map as LeafletMap } from 'leaflet';
import { createContext, use, useEffect, useState } from 'react';
import type { Basemap } from '@shared/geography/basemap';
import type { BasemapState } from './show-basemap';

export const BasemapContext = createContext<{ basemap: Basemap; dark: boolean } | undefined>(undefined);

interface Underlay {
  /** What is under the drawing, once anything is. */
  shown?: 'pictures' | 'vectors' | undefined;
  /** The credit, or why there is nothing to credit. */
  note?: string;
}

/** Lays the basemap under a map, if one is on. Nothing waits for it, and the map is whole without it. */
export function useBasemap(leaflet: LeafletMap | undefined): Underlay {
  const setting = use(BasemapContext);
  const [state, setState] = useState<BasemapState>('waiting');

  useEffect(() => {
    if (!leaflet || !setting) return;
    let hide: (() => void) | undefined;
    let wanted = true;
    const unwant = (): boolean => (wanted = false);
    leaflet.on('unload', unwant);
    import('./show-basemap').then(
      ({ showBasemap }) => (hide = wanted ? showBasemap(leaflet, setting.basemap, setting.dark, setState) : undefined),
      () => setState('missing'),
    );
    return () => {
      unwant();
      leaflet.off('unload', unwant);
      hide?.();
      setState('waiting');
    };
  }, [leaflet, setting]);

  if (!setting || state === 'waiting') return {};
  if (state === 'missing') return { note: 'The basemap has not come for this view' };
  if (state === 'blocked') return { note: 'Reload the page to see the new basemap' };
  const { basemap } = setting;
  return { shown: basemap.kind === 'file' && basemap.layers ? 'vectors' : 'pictures', note: basemap.credit };
}
