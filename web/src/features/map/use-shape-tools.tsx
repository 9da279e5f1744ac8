import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { describePoint, KM_PER_MILE, shapeFault } from '@shared/geography/geometry';
import { countyLocation } from '@shared/geography/location';
import type { Outlines } from '@shared/geography/outline';
import { MAX_SHAPES, type Point, type Shape } from '@shared/geography/shape';
import type { Result } from '@shared/result';
import { Button } from '@web/components/button';
import { TextAreaField, TextField } from '@web/components/field';
import { Marker, Shapes } from '@web/components/map/layers';
import { ShapeCoverage } from '@web/components/map/shape-coverage';
import { outlinesQuery } from '@web/components/map/map-queries';
import styles from './picker.module.css';
import { addInReach, type Picking, type Tool } from './picking';
import { readCircle, readCorners, readPolygon } from './read-shape';

/** The emergency planning zone around a nuclear plant. */
const DEFAULT_RADIUS_MILES = '10';

function describeShape(shape: Shape): string {
  return shape.kind === 'polygon'
    ? `Polygon, ${shape.corners.length} corners`
    : `Circle, ${Number((shape.radiusKm / KM_PER_MILE).toFixed(1))} mi`;
}

function DrawnShapes({ geography, locations, shapes, onShapesChange }: Picking): ReactNode {
  if (shapes.length === 0) return undefined;
  return (
    <>
      {shapes.map((shape, index) => (
        <div key={index} className={styles.drawn}>
          {describeShape(shape)}
          <Button
            variant="quiet"
            aria-label={`Remove ${describeShape(shape)}`}
            title="Remove the shape, and keep the counties"
            onClick={() => onShapesChange(shapes.toSpliced(index, 1))}
          >
            <X />
          </Button>
        </div>
      ))}
      <p className={styles.hint}>
        <ShapeCoverage geography={geography} locations={locations} shapes={shapes} />
      </p>
    </>
  );
}

interface Outcome {
  message: string;
  /** Where the fault is. */
  at?: Point;
  added?: true;
}

async function addShape(picking: Picking, outlines: Outlines | undefined, shape: Shape): Promise<Outcome> {
  const fault = shapeFault(shape);
  if (fault) return fault;
  if (picking.shapes.length >= MAX_SHAPES)
    return { message: `An alert holds at most ${MAX_SHAPES} shapes. Remove one first.` };
  const coverage = await import('@shared/geography/coverage').catch(() => undefined);
  if (!outlines || !coverage)
    return { message: 'The outlines could not be loaded. Choose the counties from the list.' };
  const touched = coverage.countiesTouched(outlines, shape);
  if (!touched.some((fips) => picking.reach.counties.includes(fips))) {
    return { message: 'That shape touches no county that you can alert. Move it, and try again.' };
  }
  const message = addInReach(
    picking,
    touched.map((fips) => countyLocation(fips)),
  );
  picking.onShapesChange([...picking.shapes, shape]);
  return { message, added: true };
}

interface Sketch {
  outcome: Outcome | undefined;
  /** Changes one of the tool's fields, which puts its last outcome out of date. */
  edit: (set: (text: string) => void, text: string) => void;
  add: (shape: Result<Shape>, clear: (empty: string) => void) => Promise<void>;
  results: ReactNode;
}

/** A click only writes its place into the tool's field, so whatever the pointer can draw, the keyboard can too. */
function useSketch(picking: Picking): Sketch {
  const outlines = useQuery(outlinesQuery(picking.geography.fips)).data;
  const [last, setLast] = useState<Outcome>();
  const outcome = last?.added && picking.shapes.length === 0 ? undefined : last;
  return {
    outcome,
    edit(set, text) {
      set(text);
      setLast(undefined);
    },
    async add(shape, clear) {
      const result = shape.ok ? await addShape(picking, outlines, shape.value) : { message: shape.reason };
      setLast(result);
      if (result.added) clear('');
    },
    results: (
      <>
        <div role="status">
          {outcome && <p className={outcome.added ? undefined : styles.fault}>{outcome.message}</p>}
        </div>
        <DrawnShapes {...picking} />
      </>
    ),
  };
}

export function useCircleTool(picking: Picking): Tool {
  const { edit, add, results } = useSketch(picking);
  const [centre, setCentre] = useState('');
  const [miles, setMiles] = useState(DEFAULT_RADIUS_MILES);
  const circle = readCircle(centre, miles);
  return {
    onMapClick: ({ at }) => edit(setCentre, describePoint(at)),
    layer: circle.ok && circle.value.kind === 'circle' && (
      <>
        <Shapes shapes={[circle.value]} unfinished />
        <Marker at={circle.value.centre} />
      </>
    ),
    panel: (
      <>
        <TextField
          label="Center (lat, lon)"
          placeholder="Pick it on the map"
          value={centre}
          onChange={({ target }) => edit(setCentre, target.value)}
        />
        <TextField
          label="Radius in miles"
          inputMode="decimal"
          value={miles}
          onChange={({ target }) => edit(setMiles, target.value)}
        />
        <Button onClick={() => void add(circle, setCentre)}>Add circle</Button>
        {results}
      </>
    ),
  };
}

export function usePolygonTool(picking: Picking): Tool {
  const { outcome, edit, add, results } = useSketch(picking);
  const [corners, setCorners] = useState('');
  const points = readCorners(corners);
  return {
    onMapClick: ({ at }) => edit(setCorners, `${corners.trim()}\n${describePoint(at)}`.trim()),
    layer: (
      <>
        {points.length > 1 && <Shapes shapes={[{ kind: 'polygon', corners: points }]} unfinished />}
        {points.map((point, index) => (
          <Marker key={index} at={point} />
        ))}
        {outcome?.at && <Marker at={outcome.at} label="Crosses here" fault />}
      </>
    ),
    panel: (
      <>
        <TextAreaField
          label="Corners (lat, lon)"
          rows={5}
          placeholder="Pick each corner on the map, in order"
          value={corners}
          onChange={({ target }) => edit(setCorners, target.value)}
        />
        <Button
          disabled={corners === ''}
          onClick={() => edit(setCorners, corners.trim().split('\n').slice(0, -1).join('\n'))}
        >
          Undo corner
        </Button>
        <Button onClick={() => void add(readPolygon(corners), setCorners)}>Add polygon</Button>
        {results}
      </>
    ),
  };
}
