import { createContext, use, type ReactNode } from 'react';

/** The zone in which times are shown. Until one is given, it is the workstation's. */
export const TimeZone = createContext<string | undefined>(undefined);

/** Making a format takes far longer than using one, and a log has a time on every row. */
const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** An instant, with the name of its zone. */
export function Time({ at }: { at: string }): ReactNode {
  const timeZone = use(TimeZone);
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'long', timeZone });
  formats.set(timeZone, format);
  return <time dateTime={at}>{format.format(new Date(at))}</time>;
}
