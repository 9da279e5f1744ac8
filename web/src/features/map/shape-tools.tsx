import type { MouseEvent, ReactNode } from 'react';
import { readCoordinates } from '@shared/geography/coordinates';
import { describePoint, pointAt, shapeRegion } from '@shared/geography/geometry';
import { plumeShape, type Plume } from '@shared/geography/plume';
import type { Shape } from '@shared/geography/shape';
import { succeed, type Result } from '@shared/result';
import { Button } from '@web/components/button';
import { SelectField, TextAreaField, TextField } from '@web/components/field';
import { Marker, Shapes } from '@web/components/map/layers';
import { useView } from '@web/components/map/view';
import { DrawnShapes } from './drawn-shapes';
import styles from './picker.module.css';
import type { Picking, Tool } from './picking';
import { isSameShape, placeShape } from './place-shape';
import { readCircle, readCorners, readPlume, readPolygon, WINDS } from './read-shape';
import { ShapeHandles } from './shape-handles';

/** The emergency planning zone around a nuclear plant. */
const DEFAULT_RADIUS_MILES = '10';

interface Drawing {
  name: 'circle' | 'polygon' | 'plume';
  shape: Result<Shape>;
  fields: ReactNode;
  /** What is drawn of the fields as they stand. */
  preview: ReactNode;
  onMapClick: Tool['onMapClick'];
}

function shapeTool(picking: Picking, { name, shape, fields, preview, onMapClick }: Drawing): Tool {
  const { sketch, setSketch } = picking;
  const replaced = picking.shapes.find((other) => isSameShape(other, sketch.editing));

  function add({ detail: clicks }: MouseEvent): void {
    // The second half of a double click finds the fields emptied, and would report a fault in a shape that was added.
    if (clicks > 1) return;
    const outcome = shape.ok ? placeShape(picking, shape.value, replaced) : { message: shape.reason, isFault: true };
    const emptied = name === 'polygon' ? { corners: '' } : { centre: '' };
    // A view that a search chose is fitted to the shape. One that she chose stays.
    const sight = shape.ok && sketch.found && { sight: shapeRegion(shape.value, 0) };
    const done = !outcome.isFault && { ...emptied, ...sight, editing: undefined, found: undefined };
    setSketch({ ...done, outcome });
  }

  return {
    onMapClick,
    drawsShapes: true,
    layer: (
      <>
        <ShapeHandles picking={picking} />
        {preview}
      </>
    ),
    panel: (
      <>
        {fields}
        <Button variant={shape.ok ? 'primary' : 'plain'} onClick={add}>
          {replaced ? 'Change' : 'Add'} {name}
        </Button>
        <DrawnShapes {...picking} />
      </>
    ),
  };
}

export function circleTool(picking: Picking): Tool {
  const { sketch, setSketch } = picking;
  const { centre = '', miles = DEFAULT_RADIUS_MILES } = sketch;
  const shape = readCircle(centre, miles);
  return shapeTool(picking, {
    name: 'circle',
    shape,
    onMapClick: ({ at }) => setSketch({ centre: describePoint(at) }),
    preview: shape.ok && shape.value.kind === 'circle' && (
      <>
        <Shapes shapes={[shape.value]} unfinished />
        <Marker at={shape.value.centre} />
      </>
    ),
    fields: (
      <>
        <TextField
          label="Center (lat, lon)"
          placeholder="Search, or pick on the map"
          value={centre}
          onChange={({ target }) => setSketch({ centre: target.value })}
        />
        <TextField
          label="Radius in miles"
          inputMode="decimal"
          value={miles}
          onChange={({ target }) => setSketch({ miles: target.value })}
        />
      </>
    ),
  });
}

export function polygonTool(picking: Picking): Tool {
  const { sketch, setSketch } = picking;
  const { corners = '' } = sketch;
  const points = readCorners(corners);
  return shapeTool(picking, {
    name: 'polygon',
    shape: readPolygon(corners),
    onMapClick: ({ at }) => setSketch({ corners: `${corners.trim()}\n${describePoint(at)}`.trim() }),
    preview: (
      <>
        {points.length > 1 && <Shapes shapes={[{ kind: 'polygon', corners: points }]} unfinished />}
        {points.map((point, index) => (
          <Marker key={index} at={point} />
        ))}
      </>
    ),
    fields: (
      <>
        <TextAreaField
          label="Corners (lat, lon)"
          rows={5}
          placeholder="Pick each corner on the map, in order"
          value={corners}
          onChange={({ target }) => setSketch({ corners: target.value })}
        />
        <Button
          disabled={corners === ''}
          onClick={() => setSketch({ corners: corners.trim().split('\n').slice(0, -1).join('\n') })}
        >
          Undo corner
        </Button>
      </>
    ),
  });
}

function WindArrow({ source, windFromDegrees, downwindKm }: Plume): ReactNode {
  const { project } = useView();
  const toward = windFromDegrees + 180;
  const [[x, y], [tipX, tipY]] = [project(source), project(pointAt(source, toward, downwindKm * 0.75))];
  return (
    <g className={styles.wind}>
      <path d={`M${x} ${y}L${tipX} ${tipY}`} />
      <path d="M-5 8L0 0L5 8" transform={`translate(${tipX} ${tipY}) rotate(${toward})`} />
    </g>
  );
}

export function plumeTool(picking: Picking): Tool {
  const { sketch, setSketch } = picking;
  const { centre = '', ringMiles = '0.5', windFrom = '', downwindMiles = '2' } = sketch;
  const plume = readPlume({ centre, ringMiles, windFrom, downwindMiles });
  const source = readCoordinates(centre);
  const toward = WINDS[(WINDS.indexOf(windFrom) + WINDS.length / 2) % WINDS.length] ?? '';
  return shapeTool(picking, {
    name: 'plume',
    shape: plume.ok ? succeed(plumeShape(plume.value)) : plume,
    onMapClick: ({ at }) => setSketch({ centre: describePoint(at) }),
    preview: (
      <>
        {plume.ok && <Shapes shapes={[plumeShape(plume.value)]} unfinished />}
        {plume.ok && <WindArrow {...plume.value} />}
        {source && <Marker at={source} />}
      </>
    ),
    fields: (
      <>
        <TextField
          label="Source (lat, lon)"
          placeholder="Search, or pick on the map"
          value={centre}
          onChange={({ target }) => setSketch({ centre: target.value })}
        />
        <SelectField
          label="Wind is blowing from the"
          hint={windFrom && `So it carries toward the ${toward}.`}
          value={windFrom}
          onChange={({ target }) => setSketch({ windFrom: target.value })}
        >
          <option value="">Choose…</option>
          {WINDS.map((wind) => (
            <option key={wind}>{wind}</option>
          ))}
        </SelectField>
        <div className={styles.pair}>
          <TextField
            label="Radius, mi"
            inputMode="decimal"
            value={ringMiles}
            onChange={({ target }) => setSketch({ ringMiles: target.value })}
          />
          <TextField
            label="Downwind, mi"
            inputMode="decimal"
            value={downwindMiles}
            onChange={({ target }) => setSketch({ downwindMiles: target.value })}
          />
        </div>
        <p className={styles.hint}>A drawing, not a dispersion model. Take the distances from your hazmat guide.</p>
      </>
    ),
  });
}
