import type { Agency } from '@shared/accounts/agency';
import type { ReadinessLine } from '@shared/api/readiness';
import { databaseFault, printable } from '@server/database/faults';
import type { Store } from '@server/database/store';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Shorter than a monitoring system waits, and than PostgreSQL is waited for. */
const DEADLINE_MS = 5000;

/** A studio that runs in the background has no window to look in. */
export const FIND_THE_CAUSE = 'Look for the cause in the server’s window, or in output.txt in its data folder.';

export type Found = Omit<ReadinessLine, 'id' | 'title'>;

/** One line of the page. It must be quick: slow work is done in the background, and the check reads what that found. */
export interface Check {
  /** Monitoring systems know the line by this, so it never changes. */
  id: string;
  title: string;
  /** Set where no alert can be sent if the check itself cannot be made. */
  vital?: boolean;
  /** Gives nothing where the line does not apply. There is no agency until the studio is set up. */
  look: (store: Store, agency: Agency | undefined) => Found | undefined | Promise<Found | undefined>;
}

/** After the clock is set back, what seems to lie ahead is as doubtful as what is old. */
export function isWithin(ms: number, at: string | undefined, now: Date): boolean {
  return at !== undefined && Math.abs(now.getTime() - Date.parse(at)) < ms;
}

/** A check that throws or hangs spoils only its own line. */
export async function lineOf(
  check: Check,
  store: Store,
  agency: Agency | undefined,
): Promise<ReadinessLine | undefined> {
  const { id, title, vital } = check;
  const unknown = (found: string): Found => ({
    level: vital ? 'failed' : 'warning',
    found,
    advice: FIND_THE_CAUSE,
  });
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<Found>((resolve) => {
    timer = setTimeout(resolve, DEADLINE_MS, unknown(`No answer came in ${DEADLINE_MS / 1000} s.`));
  });
  try {
    const found = await Promise.race([check.look(store, agency), late]);
    return found && { id, title, ...found };
  } catch (error) {
    if (!databaseFault(error)) console.error(`The check of ${id}`, printable(error));
    return { id, title, ...unknown('This could not be checked.') };
  } finally {
    clearTimeout(timer);
  }
}
