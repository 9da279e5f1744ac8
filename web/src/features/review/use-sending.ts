import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';

/** Until then nobody has had time to conclude that the press did nothing. */
const SLOW_MS = 2000;

/** `calledOff` turns true once the wait is slow and the sender has left the review, perhaps to change the alert. */
export type Send = (calledOff: () => boolean) => Promise<void>;

interface Sending {
  start: () => void;
  started: boolean;
  slow: boolean;
  error: Error | null;
}

export function useSending(send: Send): Sending {
  const [slow, setSlow] = useState(false);
  const left = useRef(false);
  useEffect(() => {
    left.current = false;
    return () => void (left.current = true);
  }, []);

  const { mutate, isPending, isSuccess, error } = useMutation({
    async mutationFn() {
      const pressedAt = performance.now();
      const timer = setTimeout(() => setSlow(true), SLOW_MS);
      try {
        await send(() => left.current && performance.now() - pressedAt >= SLOW_MS);
      } finally {
        clearTimeout(timer);
        setSlow(false);
      }
    },
  });
  return { start: () => mutate(), started: isPending || isSuccess, slow, error };
}
