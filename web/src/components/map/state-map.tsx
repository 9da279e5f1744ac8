import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { LeafletSurface, type SurfaceProps } from './leaflet-surface';
import styles from './map.module.css';
import { outlinesQuery, TYPEFACE_QUERY } from './map-queries';

interface Props extends SurfaceProps {
  stateFips: string;
  /** Shown over the foot of the map. */
  caption?: ReactNode;
}

/** A map that cannot load says so in its own frame, and takes nothing else on the page down with it. */
export function StateMap({ stateFips, caption, ...surfaceProps }: Props): ReactNode {
  const outlines = useQuery(outlinesQuery(stateFips));
  const typeface = useQuery(TYPEFACE_QUERY);
  return (
    <div className={styles.frame}>
      {outlines.data && typeface.data ? (
        <LeafletSurface key={stateFips} outlines={outlines.data} {...surfaceProps} />
      ) : (
        <p className={styles.waiting}>
          {outlines.isError
            ? 'The map could not be loaded. The rest of this page works without it.'
            : 'Loading the map…'}
          {outlines.isError && <Button onClick={() => void outlines.refetch()}>Try again</Button>}
        </p>
      )}
      {caption && <p className={styles.caption}>{caption}</p>}
    </div>
  );
}
