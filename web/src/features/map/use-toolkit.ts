import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { FOR_GOOD } from '@web/components/map/map-queries';
import type * as toolkit from './toolkit';

export type Toolkit = typeof toolkit;

/** A query, so that a script that cannot be fetched leaves the rest of the composer working. */
export function useToolkit(enabled: boolean): UseQueryResult<Toolkit> {
  return useQuery({ ...FOR_GOOD, queryKey: ['toolkit'], queryFn: () => import('./toolkit'), enabled, retry: false });
}
