import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { outlinesPath, outlinesSchema, type Outlines } from '@shared/geography/outline';

export function useOutlines(stateFips: string): UseQueryResult<Outlines> {
  return useQuery({
    queryKey: ['outlines', stateFips],
    queryFn: async () => {
      const response = await fetch(outlinesPath(stateFips));
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return outlinesSchema.parse(await response.json());
    },
    staleTime: 'static',
    gcTime: Infinity,
  });
}
