import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import type { Town } from '@shared/geography/gazetteer';
import type { Shape } from '@shared/geography/shape';
import { townsInside, type Inside } from '@shared/geography/towns-inside';
import { listAll } from '@shared/text/words';
import { gazetteerQuery } from './map-queries';

const MOST_NAMED = 8;

export function useTownsInside(stateFips: string, shapes: readonly Shape[]): Inside | undefined {
  const towns = useQuery(gazetteerQuery(stateFips)).data?.towns;
  return useMemo(() => towns && townsInside(towns, shapes), [towns, shapes]);
}

function withPeople({ name, population }: Town): string {
  return population === undefined ? name : `${name} (${population.toLocaleString('en-US')})`;
}

export function describeInside({ towns, people, nearest }: Inside): string {
  if (towns.length === 0) {
    return `No town’s center is inside${nearest ? `; the nearest is ${nearest.name}` : ''}. People may still live there.`;
  }
  const more = towns.length - MOST_NAMED;
  const names = more > 1 ? [...towns.slice(0, MOST_NAMED).map(withPeople), `${more} more`] : towns.map(withPeople);
  const total = towns.length > 1 && people > 0 ? `, with about ${people.toLocaleString('en-US')} people` : '';
  return `Towns inside: ${listAll(names)}${total}. This leaves out the countryside, and towns centered outside.`;
}

export function TownsInside({ stateFips, shapes }: { stateFips: string; shapes: readonly Shape[] }): ReactNode {
  const inside = useTownsInside(stateFips, shapes);
  return inside && <p>{describeInside(inside)}</p>;
}
