import { Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { describePoint, KM_PER_MILE } from '@shared/geography/geometry';
import { MAX_RADIO_CORNERS, zonesIn, type Shape } from '@shared/geography/shape';
import { withFewerCorners } from '@shared/zones/choose-zones';
import { describeZones } from '@shared/zones/zone';
import { Button } from '@web/components/button';
import { ShapeCoverage } from '@web/components/map/shape-coverage';
import styles from './picker.module.css';
import type { Picking, Sketch } from './picking';

function milesOf(km: number): string {
  return String(Number((km / KM_PER_MILE).toFixed(2)));
}

function describeShape(shape: Shape): string {
  if (zonesIn(shape).length > 0) return describeZones(zonesIn(shape));
  return shape.kind === 'polygon'
    ? `Polygon, ${shape.corners.length} corners`
    : `Circle, ${milesOf(shape.radiusKm)} mi`;
}

/** A shape as the fields of its tool, which is how the keyboard moves and reshapes it. */
function fieldsOf(shape: Shape): Partial<Sketch> {
  return shape.kind === 'polygon'
    ? { tool: 'Polygon', corners: shape.corners.map(describePoint).join('\n') }
    : { tool: 'Circle', centre: describePoint(shape.centre), miles: milesOf(shape.radiusKm) };
}

export function DrawnShapes(picking: Picking): ReactNode {
  const { geography, locations, shapes, change, setSketch } = picking;
  if (shapes.length === 0) return undefined;
  const isTooFine = shapes.some((shape) => shape.kind === 'polygon' && shape.corners.length > MAX_RADIO_CORNERS);
  return (
    <>
      {shapes.map((shape, index) => (
        <div key={index} className={styles.drawn}>
          <span>{describeShape(shape)}</span>
          <Button
            variant="quiet"
            aria-label={`Edit ${describeShape(shape)}`}
            title="Edit its numbers. You can also drag it, or its handles, on the map"
            onClick={() => setSketch({ ...fieldsOf(shape), editing: shape })}
          >
            <Pencil />
          </Button>
          <Button
            variant="quiet"
            aria-label={`Remove ${describeShape(shape)}`}
            title="Remove the shape, and keep the counties"
            onClick={() => change({ shapes: shapes.toSpliced(index, 1) })}
          >
            <X />
          </Button>
        </div>
      ))}
      {picking.forWeatherRadio && isTooFine && (
        <Button
          title={`Widens each polygon until it has at most ${MAX_RADIO_CORNERS} corners`}
          onClick={() => change({ shapes: shapes.map((shape) => withFewerCorners(shape, MAX_RADIO_CORNERS)) })}
        >
          Simplify for weather radio
        </Button>
      )}
      <p className={styles.hint}>
        <ShapeCoverage geography={geography} locations={locations} shapes={shapes} />
      </p>
    </>
  );
}
