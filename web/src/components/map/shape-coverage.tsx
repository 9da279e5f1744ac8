import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { goesTo, type Channel } from '@shared/alert/channel';
import { KM_PER_MILE, shapeFault } from '@shared/geography/geometry';
import { chosenParts } from '@shared/geography/selection';
import type { Shape } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { listAll } from '@shared/text/words';
import { outlinesQuery } from './map-queries';

const ROUGHLY = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });

export function squareMiles(km2: number): string {
  return ROUGHLY.format(km2 / KM_PER_MILE ** 2);
}

interface Props {
  geography: StateGeography;
  locations: readonly string[];
  shapes: readonly Shape[];
  channels?: readonly Channel[] | undefined;
}

/** Says how much wider the alert is than its shapes, and where a shape reaches beyond the alert. */
export function ShapeCoverage({ geography, locations, shapes, channels }: Props): ReactNode {
  const outlines = useQuery(outlinesQuery(geography.fips)).data;
  const fault = shapes.map(shapeFault).find(Boolean);
  const { data: coverage } = useQuery({
    queryKey: ['coverage', geography.fips, locations, shapes],
    queryFn: async () => {
      const { compareCoverage } = await import('@shared/geography/coverage');
      return outlines && compareCoverage(outlines, chosenParts(geography, locations), shapes);
    },
    enabled: outlines !== undefined && !fault,
  });
  if (fault) return fault.message;
  if (!coverage) return undefined;

  const { alertKm2, shapeKm2 } = coverage;
  const missed = geography.counties.filter(({ fips }) => coverage.missed.includes(fips)).map(({ name }) => name);
  const forPhones = goesTo({ channels }, 'phones');
  const against = alertKm2 > shapeKm2 ? `${ROUGHLY.format(alertKm2 / shapeKm2)} times` : 'against';
  return (
    <>
      {forPhones && `Phones get it in the ${squareMiles(shapeKm2)} square miles drawn. `}
      {goesTo({ channels }, 'eas') &&
        `Stations alert by county: about ${squareMiles(alertKm2)} square miles, ${against} ${forPhones ? 'that' : `the ${squareMiles(shapeKm2)} drawn`}. `}
      {missed.length > 0 && (
        <strong>
          {forPhones
            ? `The shape runs beyond the chosen area in ${listAll(missed)}, where phones may or may not get it.`
            : `The alert leaves out what was drawn in ${listAll(missed)}.`}
        </strong>
      )}
      {coverage.leavesState && (
        <strong>
          {' '}
          {forPhones
            ? `Phones outside ${geography.name} may get it too.`
            : `This alert does not reach what was drawn outside ${geography.name}.`}
        </strong>
      )}
    </>
  );
}
