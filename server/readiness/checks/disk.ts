import type { DatabaseLocation } from '@server/database/open';
import type { Check } from '@server/readiness/check';
import { AMPLE_FREE_BYTES, describeSpace, freeBytes, LEAST_FREE_BYTES } from '@server/readiness/space';

export function disk({ dataDir, databaseUrl }: DatabaseLocation): Check {
  return {
    id: 'disk',
    title: 'Disk space',
    async look() {
      if (databaseUrl) {
        return {
          level: 'info',
          found: 'PostgreSQL’s disk cannot be seen from here.',
          advice: 'Watch it on its server.',
        };
      }
      const free = await freeBytes(dataDir);
      const found = `${describeSpace(free)} is free.`;
      if (free >= AMPLE_FREE_BYTES) return { level: 'good', found };
      const advice = 'Make space on the server’s disk. Nothing can be released once it is full.';
      return { level: free < LEAST_FREE_BYTES ? 'failed' : 'warning', found, advice };
    },
  };
}
