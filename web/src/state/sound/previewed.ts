import type { Header } from '@shared/same/header';
import { call } from '@web/state/api';

/** A return input may pick a preview up, here or in the next room. A header is seconds long, so nothing waits for this. */
export function announcePreview(headers: Header[]): void {
  import('@shared/api/heard')
    .then(({ reportPreview }) => call(reportPreview, { body: { headers } }))
    .catch(() => undefined);
}
