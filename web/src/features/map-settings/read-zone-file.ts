import { fail, type Result } from '@shared/result';
import type { ZoneFile, ZoneImport } from '@shared/zones/import-zones';
import { MAX_ZONE_FILE_BYTES } from '@shared/zones/zone';
import { readFile } from '@web/components/files';

const TIMEOUT_S = 60;

/** In a thread of this page, so that neither the server nor an alert on air waits for it. */
export function readZoneFile(file: File, job: Omit<ZoneFile, 'bytes'>): Promise<Result<ZoneImport>> {
  return readFile(file, MAX_ZONE_FILE_BYTES, (bytes) => {
    const worker = new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' });
    const answer = new Promise<Result<ZoneImport>>((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Result<ZoneImport>>) => resolve(data);
      worker.onerror = () => resolve(fail('The file could not be read. Export it again, or reload the page.'));
      const late = fail(`The file was not read within ${TIMEOUT_S} s. Import it in parts.`);
      setTimeout(() => resolve(late), TIMEOUT_S * 1000);
    });
    worker.postMessage({ ...job, bytes } satisfies ZoneFile, [bytes.buffer]);
    return answer.finally(() => worker.terminate());
  });
}
