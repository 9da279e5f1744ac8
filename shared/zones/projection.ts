import proj4 from 'proj4';
import definitions from 'proj4js-definitions';
import type { Point } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';
import type { Position } from './layer';

const ADVICE = 'Export the layer again in WGS 84 (EPSG 4326).';

/** By a name such as "EPSG:2240" or "urn:ogc:def:crs:EPSG::2240". Degrees need none. */
export function projectionNamed(name: string): Result<string | undefined> {
  const code = name.split(/[:/]/).at(-1) ?? '';
  if (['CRS84', '4326', '4269'].includes(code)) return succeed(undefined);
  const definition = definitions.find(([known]) => known === `EPSG:${code}`)?.[1];
  return definition ? succeed(definition) : fail(`The projection "${name.slice(0, 80)}" is not known. ${ADVICE}`);
}

/** A position that the projection cannot place comes out as NaN. */
export function toDegrees(projection: string | undefined): Result<(position: Position) => Point> {
  if (projection === undefined) return succeed(([east, north]) => [north, east]);
  // These lie up to some hundreds of metres from today's maps, by tables that are not here.
  if (/NAD.?(19)?27|North.American.(Datum.)?1927|Old.Hawaiian/i.test(projection)) {
    return fail(`The layer is on an old datum, such as NAD 27, that cannot be converted exactly here. ${ADVICE}`);
  }
  try {
    const converter = proj4(projection, 'WGS84');
    return succeed(([x, y]) => {
      try {
        const degrees = converter.forward({ x, y });
        return [degrees.y, degrees.x];
      } catch {
        return [NaN, NaN];
      }
    });
  } catch {
    const name = /"([^"]{1,80})"/.exec(projection)?.[1] ?? projection.slice(0, 80);
    return fail(`The projection "${name}" cannot be read. ${ADVICE}`);
  }
}
