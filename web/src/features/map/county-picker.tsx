import { useId, useMemo, useState, type ReactNode } from 'react';
import { countyLocation, statewideLocation } from '@shared/geography/location';
import { addLocations, chosenParts } from '@shared/geography/selection';
import { findCounty } from '@shared/geography/state';
import { Button } from '@web/components/button';
import { CountyNames, type Emphasis } from '@web/components/map/county-names';
import { Land, Patches, Shapes } from '@web/components/map/layers';
import { StateMap } from '@web/components/map/state-map';
import { useView } from '@web/components/map/view';
import { AreaList } from './area-list';
import { ChosenSummary } from './chosen-summary';
import { CountyList } from './county-list';
import styles from './picker.module.css';
import { toggle, type Picking, type Tool } from './picking';
import { useNinthsTool } from './use-ninths-tool';
import { usePasteTool } from './use-paste-tool';
import { useCircleTool, usePolygonTool } from './use-shape-tools';

const TOOL_NAMES = ['Counties', 'Areas', 'Paste', 'Ninths', 'Circle', 'Polygon'] as const;
type ToolName = (typeof TOOL_NAMES)[number];

function Pointed({ counties }: { counties: readonly string[] }): ReactNode {
  const { outlines, path } = useView();
  return <path className={styles.pointed} d={counties.map((fips) => path(outlines.counties[fips] ?? [])).join('')} />;
}

function Everywhere({ geography, reach, locations, onChange }: Picking): ReactNode {
  if (reach.wholeState) return <Button onClick={() => onChange([statewideLocation(geography)])}>Whole state</Button>;
  if (reach.counties.length < 2) return undefined;
  const codes = reach.counties.map((fips) => countyLocation(fips));
  return (
    <Button onClick={() => onChange(addLocations(geography, locations, codes))}>All {codes.length} in reach</Button>
  );
}

/** Chooses an alert's locations. Everything that the map does can also be done beside it, by keyboard. */
export function CountyPicker(props: Omit<Picking, 'chosen' | 'point'>): ReactNode {
  const { geography, areas, locations, shapes } = props;
  // An equal reach must be the same object, or every edit of the draft would draw all the counties again.
  const [reachKey, wholeState] = [props.reach.counties.join(' '), props.reach.wholeState];
  const reach = useMemo(() => ({ counties: reachKey.split(' ').filter(Boolean), wholeState }), [reachKey, wholeState]);
  const [toolName, setToolName] = useState<ToolName>('Counties');
  const [pointed, point] = useState<readonly string[]>([]);
  const chosen = useMemo(() => chosenParts(geography, locations), [geography, locations]);
  const picking: Picking = { ...props, reach, chosen, point };
  const group = useId();

  const paste = usePasteTool(picking);
  const ninths = useNinthsTool(picking);
  const circle = useCircleTool(picking);
  const polygon = usePolygonTool(picking);
  const pasteList = (text: string): void => {
    setToolName('Paste');
    paste.take(text);
  };
  const tools: Record<ToolName, Tool> = {
    Counties: { panel: <CountyList picking={picking} onPasteList={pasteList} /> },
    Areas: { panel: <AreaList picking={picking} /> },
    Paste: paste,
    Ninths: ninths,
    Circle: circle,
    Polygon: polygon,
  };
  const tool = tools[toolName];

  const emphasisOf = (fips: string): Emphasis => {
    if (chosen.has(fips)) return chosen.get(fips) === '0' ? 'filled' : 'marked';
    return reach.counties.includes(fips) ? 'plain' : 'faint';
  };
  const county = pointed.length === 1 ? findCounty(geography, pointed[0] ?? '') : undefined;
  const caption = county
    ? `${county.fullName} · ${reach.counties.includes(county.fips) ? county.fips : 'beyond your reach'}`
    : reach.counties.length < geography.counties.length && 'Hatched counties are beyond your reach';

  return (
    <div className={styles.picker} data-tool={toolName}>
      <div className={styles.toolbar}>
        <div className={styles.tools} role="radiogroup" aria-label="Choose the area by">
          {TOOL_NAMES.filter((name) => name !== 'Areas' || areas.length > 0).map((name) => (
            <label key={name}>
              <input type="radio" name={group} checked={name === toolName} onChange={() => setToolName(name)} />
              {name}
            </label>
          ))}
        </div>
        <Everywhere {...picking} />
      </div>
      <div key={toolName} className={styles.panel}>
        {tool.panel}
      </div>
      <StateMap
        stateFips={geography.fips}
        label={`Map of ${geography.name}`}
        caption={caption}
        focus={{ counties: tool.focus ?? reach.counties }}
        onClick={tool.onMapClick ?? ((click) => toggle(picking, click.county ?? ''))}
        onPoint={(fips) => point(fips ? [fips] : [])}
      >
        <Land reach={reach.counties} />
        <Patches chosen={chosen} tone="selected" />
        <Pointed counties={pointed} />
        <Shapes shapes={shapes} />
        <CountyNames geography={geography} emphasisOf={emphasisOf} />
        {tool.layer}
      </StateMap>
      <ChosenSummary {...picking} />
    </div>
  );
}
