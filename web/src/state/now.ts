import { useEffect, useState } from 'react';

/** The time, renewed as each `everyMs` of the clock begins. */
export function useNow(everyMs: number): Date {
  const [now, setNow] = useState(() => new Date());
  useEffect(() => {
    const timer = setTimeout(() => setNow(new Date()), everyMs - (Date.now() % everyMs));
    return () => clearTimeout(timer);
  }, [everyMs, now]);
  return now;
}
