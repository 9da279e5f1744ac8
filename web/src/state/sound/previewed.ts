import { z } from 'zod';
import type { Header } from '@shared/same/header';
import { call } from '@web/state/api';
import { stored } from '@web/state/stored';

/** The headers of this browser's last preview, which hold good while the server cannot be told. */
export const lastPreview = stored('eas-studio.previewed', z.object({ headers: z.array(z.string()).catch([]) }));

/** A return input may pick a preview up, here or in the next room. A header is seconds long, so nothing waits for this. */
export function announcePreview(headers: Header[]): void {
  lastPreview.update({ headers });
  import('@shared/api/heard')
    .then(({ reportPreview }) => call(reportPreview, { body: { headers } }))
    .catch(() => undefined);
}
