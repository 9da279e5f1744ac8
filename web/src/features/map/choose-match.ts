import { describePoint, shapeRegion } from '@shared/geography/geometry';
import { countyLocation } from '@shared/geography/location';
import type { Region } from '@shared/geography/outline';
import type { Match } from '@shared/geography/search-places';
import { addInReach, type Picking, type ToolName } from './picking';
import { isChosen, switchZone } from './zone-tool';

const DRAWING_TOOLS: readonly ToolName[] = ['Circle', 'Polygon', 'Plume'];

/** Wide enough for a small town and its neighbours, and wider for a city. */
function sightKm({ population = 0 }: Match): number {
  return Math.min(25, Math.max(6, Math.sqrt(population) / 30));
}

/** Takes the map to a match and chooses its county. While a shape is being drawn, the shape will choose the counties. */
export function chooseMatch(picking: Picking, match: Match): void {
  const { geography, sketch, setSketch, reach, chosen } = picking;
  const { name, centre } = match;
  const zone = match.kind === 'zone' && picking.zones?.find((each) => each.name === name);
  if (zone) {
    const outcome = isChosen(picking, name) ? { message: `${name} is chosen already.` } : switchZone(picking, zone);
    setSketch({ sight: zone.polygons.map((ring) => [ring]), found: undefined, outcome });
    return;
  }

  const [home = '', ...others] = match.counties;
  const sight: Region = centre
    ? shapeRegion({ kind: 'circle', centre, radiusKm: sightKm(match) }, 0)
    : [...(geography.outlines?.counties[home] ?? [])];
  const place = { sight, found: centre, ...(centre && { centre: describePoint(centre) }) };
  if (centre && DRAWING_TOOLS.includes(sketch.tool)) {
    setSketch({ ...place, outcome: { message: `Found ${name}.` } });
    return;
  }

  // A town in a county that is cut to ninths does not widen it.
  const said = centre && chosen.has(home) ? 'Its county is chosen.' : addInReach(picking, [countyLocation(home)]);
  const offered = others.filter((fips) => reach.counties.includes(fips) && !chosen.has(fips));
  const message = [centre && `Found ${name}.`, said, offered.length > 0 && 'It may reach over the county line.'];
  const isFault = !reach.counties.includes(home);
  setSketch({ ...place, outcome: { message: message.filter(Boolean).join(' '), offered, isFault } });
}
