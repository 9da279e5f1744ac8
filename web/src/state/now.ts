import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { getHealth } from '@shared/api/system';
import { call } from './api';

const TOLERANCE_MS = 60_000;

/** How far this workstation's clock is ahead of the server's. */
const useLead = create(() => 0);

/** Leaves out the time that the answer took to come. */
async function measureLead(): Promise<number> {
  const asked = Date.now();
  const server = Date.parse((await call(getHealth, {})).time);
  const lead = server < asked ? asked - server : Math.min(Date.now() - server, 0);
  useLead.setState(lead);
  return lead;
}

/** Keeps the page's time in step with the server's, and gives the workstation's lead if it is too large to ignore. */
export function useClockError(): number | undefined {
  const lead = useLead();
  const wrong = Math.abs(lead) > TOLERANCE_MS;
  // A clock that is known to be wrong is about to be set.
  useQuery({ queryKey: ['clock'], queryFn: measureLead, refetchInterval: wrong ? 5000 : 300_000 });
  return wrong ? lead : undefined;
}

/** The page judges by the server's clock, or the two would disagree on what is in force and which approvals hold. */
export function serverNow(): Date {
  return new Date(Date.now() - useLead.getState());
}

/** The server's time, renewed as each `everyMs` of it begins, and when a clock has been set. */
export function useNow(everyMs: number): Date {
  const [now, setNow] = useState(serverNow);
  useEffect(() => {
    const renew = (): void => setNow(serverNow());
    const timer = setTimeout(renew, everyMs - (serverNow().getTime() % everyMs));
    const unsubscribe = useLead.subscribe(renew);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [everyMs, now]);
  return now;
}
