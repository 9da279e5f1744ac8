import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { pointAt, shapeRegion } from '@shared/geography/geometry';
import { moveShape, reshape } from '@shared/geography/move-shape';
import type { Point, Shape } from '@shared/geography/shape';
import { Marker, Shapes } from '@web/components/map/layers';
import { useView } from '@web/components/map/view';
import styles from './picker.module.css';
import type { Picking } from './picking';
import { placeShape } from './place-shape';

/** A press that moves less than this is a click, and the map's to hear. */
const DRAG_PX = 4;
const EAST = 90;

interface GripProps extends Pick<ComponentProps<'g'>, 'transform' | 'children'> {
  part: 'shape' | 'corner';
  changed: (from: Point, to: Point) => Shape;
  onDrag: (shape: Shape | undefined) => void;
  onDrop: (shape: Shape) => void;
}

function Grip({ part, changed, onDrag, onDrop, ...group }: GripProps): ReactNode {
  const { pointUnder, holdStill } = useView();
  const press = useRef<{ x: number; y: number; at: Point; result?: Shape }>(undefined);
  const wasDrag = useRef(false);
  return (
    <g
      {...group}
      className={part === 'shape' ? styles.body : styles.handle}
      data-handle={part}
      // Before Leaflet hears of it, and begins to pan.
      onPointerDownCapture={({ button, isPrimary, currentTarget, nativeEvent }) => {
        if (button !== 0 || !isPrimary) return;
        holdStill(true);
        currentTarget.setPointerCapture(nativeEvent.pointerId);
        press.current = { x: nativeEvent.clientX, y: nativeEvent.clientY, at: pointUnder(nativeEvent) };
        wasDrag.current = false;
      }}
      onPointerMove={({ clientX, clientY, nativeEvent }) => {
        const from = press.current;
        if (!from || (!from.result && Math.hypot(clientX - from.x, clientY - from.y) < DRAG_PX)) return;
        from.result = changed(from.at, pointUnder(nativeEvent));
        wasDrag.current = true;
        onDrag(from.result);
      }}
      onPointerUp={() => press.current?.result && onDrop(press.current.result)}
      onLostPointerCapture={() => {
        holdStill(false);
        press.current = undefined;
        onDrag(undefined);
      }}
      onClickCapture={(event) => wasDrag.current && event.stopPropagation()}
    />
  );
}

function HandledShape({ shape, onChange }: { shape: Shape; onChange: (shape: Shape) => void }): ReactNode {
  const { path, project } = useView();
  const [dragged, setDragged] = useState<Shape>();
  const shown = dragged ?? shape;
  const events = { onDrag: setDragged, onDrop: onChange };
  const handles = shown.kind === 'polygon' ? shown.corners : [pointAt(shown.centre, EAST, shown.radiusKm)];
  return (
    <>
      <Shapes shapes={[shown]} />
      <Grip part="shape" changed={(from, to) => moveShape(shape, from, to)} {...events}>
        <path d={path(shapeRegion(shown, 0))} />
      </Grip>
      {handles.map(project).map(([x, y], corner) => (
        <Grip
          key={corner}
          part="corner"
          transform={`translate(${x} ${y})`}
          changed={(_, to) => reshape(shape, corner, to)}
          {...events}
        >
          <circle r={10} />
          <circle r={3.5} />
        </Grip>
      ))}
    </>
  );
}

/** The alert's shapes, each to be dragged whole or by a handle. */
export function ShapeHandles({ picking }: { picking: Picking }): ReactNode {
  const crossing = picking.sketch.outcome?.at;
  return (
    <>
      {picking.shapes.map((shape, index) => (
        <HandledShape
          key={index}
          shape={shape}
          onChange={(changed) => picking.setSketch({ outcome: placeShape(picking, changed, shape) })}
        />
      ))}
      {crossing && <Marker at={crossing} label="Crosses here" fault />}
    </>
  );
}
