import { z } from 'zod';
import { hearingSchema, MAX_REPORT_AGE_MS } from '@shared/api/heard';
import { ApiError } from '@web/state/api';
import { stored } from '@web/state/stored';
import type { Reporter } from './reporter';

const OUTBOX_LOCK = 'eas-studio.heard-outbox';

/** Weeks of a busy station. The oldest go first. */
const MAX_WAITING = 500;

/** The server will never take this report. Any other failure may pass with time or a sign-in. */
const MALFORMED = 400;

/** `at` is by this workstation's clock. */
const noteSchema = hearingSchema.extend({ at: z.number() });
type Note = z.infer<typeof noteSchema>;

/** Kept in the browser, since the page, the sign-in or the server may end first. */
export const outbox = stored(
  'eas-studio.heard',
  z.object({
    waiting: z.array(noteSchema).catch([]),
    /** The header that the next EOM ends, even if the page is reloaded between them. */
    open: noteSchema.optional().catch(undefined),
  }),
);

const isSame = (a: Note, b: Note): boolean => a.header === b.header && a.at === b.at;

async function deliver(reporter: Reporter, { at, ...hearing }: Note): Promise<boolean> {
  const ageMs = Math.min(Math.max(Date.now() - at, 0), MAX_REPORT_AGE_MS);
  try {
    await reporter.heard({ ...hearing, ageMs });
    return true;
  } catch (error) {
    return error instanceof ApiError && error.status === MALFORMED;
  }
}

/** In order, from one tab at a time. What is added meanwhile goes with it. */
export async function flush(reporter: Reporter): Promise<void> {
  if (outbox.use.getState().waiting.length === 0) return;
  await navigator.locks.request(OUTBOX_LOCK, { ifAvailable: true }, async (lock) => {
    for (let [note] = outbox.read().waiting; lock && note; [note] = outbox.read().waiting) {
      const sent = note;
      if (!(await deliver(reporter, sent))) return;
      outbox.update({
        waiting: outbox.read().waiting.filter((each) => !isSame(each, sent) || each.ended !== sent.ended),
      });
    }
  });
}

function keep(note: Note): void {
  const others = outbox.read().waiting.filter((each) => !isSame(each, note));
  outbox.update({ waiting: [...others, note].slice(-MAX_WAITING), open: note.ended ? undefined : note });
}

export function noteHeader(heard: Pick<Note, 'header' | 'cleanBursts' | 'inputId'>): void {
  keep({ ...heard, ended: false, at: Date.now() });
}

export function noteEom(): void {
  const { open } = outbox.read();
  if (open) keep({ ...open, ended: true });
}
