import { shapeRegion } from '@shared/geography/geometry';
import { countyAt } from '@shared/geography/locate';
import type { Match } from '@shared/geography/search-places';
import type { Point } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { fail, succeed, type Result } from '@shared/result';

const KM_PER_MILE = 1.609344;
/** A position that is less sure than this comes from a network's address, and may be counties away. */
const MOST_DOUBT_KM = 5;
const OTHERWISE = 'Tap the map, or search for a town.';

type Position = Pick<GeolocationCoordinates, 'latitude' | 'longitude' | 'accuracy'>;

/** The county that a position is in, then any other that it may be in for all that the device knows. */
export function matchPosition(geography: StateGeography, { latitude, longitude, accuracy }: Position): Result<Match> {
  const { outlines, name } = geography;
  if (!outlines) return fail('The map has not loaded, so your county cannot be found. Use the list.');
  const radiusKm = accuracy / 1000;
  if (radiusKm > MOST_DOUBT_KM) {
    const miles = Math.round(radiusKm / KM_PER_MILE);
    return fail(`This device knows where it is only to within ${miles} miles, so nothing was chosen. ${OTHERWISE}`);
  }
  const centre: Point = [latitude, longitude];
  const home = countyAt(outlines, centre);
  if (!home) return fail(`You are not in ${name}, so nothing was chosen. ${OTHERWISE}`);
  const around = shapeRegion({ kind: 'circle', centre, radiusKm }, 0).flat(2);
  const counties = [...new Set([home, ...around.flatMap((point) => countyAt(outlines, point) ?? [])])];
  return succeed({ name: 'your location', kind: 'coordinates', counties, centre });
}

/** Asks the browser once. The position never leaves the page. */
export function askPosition(): Promise<Position> {
  return new Promise((resolve, reject) => {
    function refuse(error: GeolocationPositionError): void {
      const cause =
        error.code !== error.PERMISSION_DENIED
          ? 'This device cannot tell where it is.'
          : isSecureContext
            ? 'The browser did not allow your location. You can allow it in the site settings.'
            : 'A browser gives its location only on HTTPS.';
      reject(new Error(`${cause} ${OTHERWISE}`));
    }
    navigator.geolocation.getCurrentPosition(({ coords }) => resolve(coords), refuse, {
      enableHighAccuracy: true,
      timeout: 15_000,
    });
  });
}
