import type { BasemapFile } from '@shared/geography/basemap';
import type { Painter } from './painter';
import type { VectorAnswer, VectorJob } from './vector-worker';

/** Paints the studio's file of vector tiles in a thread, since a town's streets can take longer than a click may. */
export function vectorPainter(file: BasemapFile): Painter {
  const worker = new Worker(new URL('./vector-worker.ts', import.meta.url), { type: 'module' });
  let jobs = 0;
  let broken = false;
  worker.onerror = () => (broken = true);
  return {
    paint: (context, scene, signal, onPainted) =>
      new Promise((resolve) => {
        if (broken) {
          resolve();
          return;
        }
        const id = ++jobs;
        const hear = ({ data }: MessageEvent<VectorAnswer>): void => {
          if (data.id !== id) return;
          if (data.picture) {
            context.drawImage(data.picture, 0, 0);
            data.picture.close();
            onPainted();
          }
          resolve();
        };
        worker.addEventListener('message', hear, { signal });
        worker.addEventListener('error', () => resolve(), { signal });
        worker.postMessage({ id, file, scene } satisfies VectorJob);
      }),
    close: () => worker.terminate(),
  };
}
