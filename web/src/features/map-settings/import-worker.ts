import { importZones, type ZoneFile } from '@shared/zones/import-zones';

addEventListener('message', ({ data }: MessageEvent<ZoneFile>) => {
  const result = importZones(data);
  const transfer = result.ok ? result.value.zones.flatMap(({ drawn }) => drawn.map(({ buffer }) => buffer)) : [];
  postMessage(result, { transfer });
});
