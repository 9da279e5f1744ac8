import { Expand, Redo2, Shrink, Undo2 } from 'lucide-react';
import { useCallback, useId, useMemo, useState, type ComponentType, type KeyboardEvent, type ReactNode } from 'react';
import { shapeRegion } from '@shared/geography/geometry';
import { countyLocation, statewideLocation } from '@shared/geography/location';
import { addLocations, chosenParts } from '@shared/geography/selection';
import type { Point, Shape } from '@shared/geography/shape';
import { findCounty } from '@shared/geography/state';
import { Button } from '@web/components/button';
import { CountyNames, type Emphasis } from '@web/components/map/county-names';
import { Land, Patches, Shapes } from '@web/components/map/layers';
import { useOutlined } from '@web/components/map/map-queries';
import { StateMap } from '@web/components/map/state-map';
import { useView } from '@web/components/map/view';
import { AreaList } from './area-list';
import { ChosenSummary } from './chosen-summary';
import { CountyList } from './county-list';
import { LastOutcome } from './last-outcome';
import styles from './picker.module.css';
import { toggle, TOOL_NAMES, type Picking, type Sketch, type Tool, type ToolName } from './picking';
import { PlaceSearch } from './place-search';
import { useAreaHistory } from './use-area-history';
import { useNinthsTool } from './use-ninths-tool';
import { useToolkit } from './use-toolkit';
import { useZones } from './use-zones';
import type { Message } from './who-is-inside';

function Pointed({ counties }: { counties: readonly string[] }): ReactNode {
  const { outlines, path } = useView();
  return <path className={styles.pointed} d={counties.map((fips) => path(outlines.counties[fips] ?? [])).join('')} />;
}

function Found({ at }: { at: Point }): ReactNode {
  const [x, y] = useView().project(at);
  return <circle className={styles.found} cx={x} cy={y} r={7} />;
}

function Everywhere({ geography, reach, locations, change }: Picking): ReactNode {
  const codes = reach.wholeState ? [statewideLocation(geography)] : reach.counties.map((fips) => countyLocation(fips));
  if (!reach.wholeState && codes.length < 2) return undefined;
  return (
    <Button onClick={() => change({ locations: addLocations(geography, locations, codes) })}>
      {reach.wholeState ? 'Whole state' : `All ${codes.length} in reach`}
    </Button>
  );
}

interface Props extends Pick<Picking, 'geography' | 'reach' | 'areas' | 'locations' | 'shapes' | 'forWeatherRadio'> {
  onChange: (locations: string[]) => void;
  onShapesChange: (shapes: Shape[]) => void;
  /** Where the towns inside the shapes can be named. */
  message?: Message;
  /** Given on a phone, where the map fills the screen. */
  thumbControls?: ComponentType<{ picking: Picking }>;
}

/** Chooses an alert's locations. Everything that the map does can also be done beside it, by keyboard. */
export function CountyPicker({ areas, locations, shapes, forWeatherRadio, message, ...props }: Props): ReactNode {
  const geography = useOutlined(props.geography);
  const ThumbControls = props.thumbControls;
  // An equal reach must be the same object, or every edit of the draft would draw all the counties again.
  const [reachKey, wholeState] = [props.reach.counties.join(' '), props.reach.wholeState];
  const reach = useMemo(() => ({ counties: reachKey.split(' ').filter(Boolean), wholeState }), [reachKey, wholeState]);
  const [sketch, keepSketch] = useState<Sketch>(() => ({
    tool: 'Counties',
    // Back from Review, a plume would be a speck in the agency's whole reach.
    sight: shapes.flatMap((shape) => shapeRegion(shape, 0)),
  }));
  const setSketch: Picking['setSketch'] = (changes) =>
    keepSketch((last) => ({ ...last, outcome: undefined, ...changes }));
  const [pointed, point] = useState<readonly string[]>([]);
  const [fillsWindow, setFillsWindow] = useState(false);
  const chosen = useMemo(() => chosenParts(geography, locations), [geography, locations]);
  const { change, undo, redo } = useAreaHistory({ locations, shapes }, (next) => {
    setSketch({});
    props.onChange([...next.locations]);
    if (next.shapes !== shapes) props.onShapesChange([...next.shapes]);
  });
  const [searches, setSearches] = useState(false);
  const ownZones = useZones(geography.fips, searches || sketch.tool === 'Zones');
  const area = { locations, shapes, chosen, change, forWeatherRadio };
  const picking: Picking = { geography, reach, areas, ...area, ...ownZones, sketch, setSketch, point };
  const unused: Partial<Record<ToolName, boolean>> = { Areas: areas.length === 0, Zones: !ownZones.hasZones };
  const group = useId();

  const toolkit = useToolkit(sketch.tool !== 'Counties' || shapes.length > 0);
  const kit = toolkit.data;
  const ninths = useNinthsTool(picking);
  const tools: Record<ToolName, ((picking: Picking) => Tool) | undefined> = {
    Counties: () => ({ panel: <CountyList picking={picking} /> }),
    Areas: () => ({ panel: <AreaList picking={picking} /> }),
    Zones: kit?.zoneTool,
    Paste: kit?.pasteTool,
    Ninths: () => ninths,
    Circle: kit?.circleTool,
    Polygon: kit?.polygonTool,
    Plume: kit?.plumeTool,
  };
  const tool: Tool = tools[sketch.tool]?.(picking) ?? {
    panel: toolkit.isError ? 'This tool could not be loaded. Choose counties, or reload the page.' : 'Loading…',
    onMapClick: () => undefined,
  };

  const emphasisOf = useCallback(
    (fips: string): Emphasis => (chosen.has(fips) ? 'chosen' : reach.counties.includes(fips) ? 'plain' : 'faint'),
    [chosen, reach],
  );
  const county = pointed.length === 1 ? findCounty(geography, pointed[0] ?? '') : undefined;
  const caption = county
    ? `${county.fullName} · ${reach.counties.includes(county.fips) ? county.fips : 'beyond your reach'}`
    : reach.counties.length < geography.counties.length && 'Hatched counties are beyond your reach';

  function onKeyDown(event: KeyboardEvent): void {
    // A field that holds text has an undo and an Escape of its own.
    const field = (event.target as Element).closest<HTMLInputElement>(
      'textarea, input:not([type=radio], [type=checkbox])',
    );
    if (field?.value) return;
    if (event.key === 'Escape') setFillsWindow(false);
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : undefined;
    if (key !== 'z' && key !== 'y') return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)?.();
  }

  const fillLabel = fillsWindow ? 'Back to the whole composer' : 'Fill the window';
  return (
    <div
      className={styles.picker}
      data-tool={sketch.tool}
      data-fills-window={fillsWindow || undefined}
      data-for-thumb={ThumbControls && true}
      onKeyDown={onKeyDown}
    >
      <div className={styles.toolbar}>
        <div className={styles.tools} role="radiogroup" aria-label="Choose the area by">
          {TOOL_NAMES.filter((name) => !unused[name]).map((name) => (
            <label key={name}>
              <input
                type="radio"
                name={group}
                checked={name === sketch.tool}
                onChange={() => setSketch({ tool: name, editing: undefined, sight: undefined })}
              />
              {name}
            </label>
          ))}
        </div>
        <Everywhere {...picking} />
      </div>
      <div className={styles.side}>
        <PlaceSearch picking={picking} wanted={searches} onWanted={() => setSearches(true)}>
          <LastOutcome picking={picking} />
          <div key={sketch.tool} className={styles.tool}>
            {tool.panel}
          </div>
        </PlaceSearch>
      </div>
      <StateMap
        stateFips={geography.fips}
        label={`Map of ${geography.name}`}
        caption={caption}
        focus={{ counties: tool.focus ?? reach.counties }}
        goTo={sketch.sight ?? tool.sight}
        onClick={tool.onMapClick ?? ((click) => toggle(picking, click.county ?? ''))}
        onPoint={(fips) => point(fips ? [fips] : [])}
        buttons={
          message &&
          !ThumbControls && (
            <button type="button" aria-label={fillLabel} title={fillLabel} onClick={() => setFillsWindow(!fillsWindow)}>
              {fillsWindow ? <Shrink /> : <Expand />}
            </button>
          )
        }
      >
        <Land reach={reach.counties} />
        <Patches chosen={chosen} tone="selected" />
        <Pointed counties={pointed} />
        {!tool.drawsShapes && <Shapes shapes={shapes} />}
        {tool.layer}
        <CountyNames geography={geography} emphasisOf={emphasisOf} />
        {sketch.found && <Found at={sketch.found} />}
      </StateMap>
      {ThumbControls && <ThumbControls picking={picking} />}
      {kit && shapes.length > 0 && <kit.WhoIsInside picking={picking} message={message} />}
      <ChosenSummary {...picking}>
        <Button variant="quiet" aria-label="Undo" title="Undo (Ctrl+Z)" busy={!undo} onClick={undo}>
          <Undo2 />
        </Button>
        <Button variant="quiet" aria-label="Redo" title="Redo (Ctrl+Y)" busy={!redo} onClick={redo}>
          <Redo2 />
        </Button>
      </ChosenSummary>
    </div>
  );
}
