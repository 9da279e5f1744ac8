import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import type { LeafletSurface, SurfaceProps } from './leaflet-surface';
import styles from './map.module.css';
import { useOutlines } from './use-outlines';

/** Names are measured before they are placed, so their typeface must be there first. */
async function loadSurface(): Promise<{ Surface: typeof LeafletSurface }> {
  const { LeafletSurface: Surface } = await import('./leaflet-surface');
  await document.fonts.ready;
  return { Surface };
}

interface Props extends SurfaceProps {
  stateFips: string;
  /** Shown over the foot of the map. */
  caption?: ReactNode;
}

/** A map that cannot load says so in its own frame, and takes nothing else on the page down with it. */
export function StateMap({ stateFips, caption, ...surfaceProps }: Props): ReactNode {
  const outlines = useOutlines(stateFips);
  const surface = useQuery({ queryKey: ['map-surface'], queryFn: loadSurface, staleTime: 'static', gcTime: Infinity });
  const failed = [outlines, surface].filter(({ isError }) => isError);
  return (
    <div className={styles.frame}>
      {outlines.data && surface.data ? (
        <surface.data.Surface key={stateFips} outlines={outlines.data} {...surfaceProps} />
      ) : (
        <p className={styles.waiting}>
          {failed.length > 0
            ? 'The map could not be loaded. The rest of this page works without it.'
            : 'Loading the map…'}
          {failed.length > 0 && (
            <Button onClick={() => failed.forEach((query) => void query.refetch())}>Try again</Button>
          )}
        </p>
      )}
      {caption && <p className={styles.caption}>{caption}</p>}
    </div>
  );
}
