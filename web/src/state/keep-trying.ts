/** Tries again and again until what it returns is called. One try at a time, so none pile up against a server that hangs. */
export function keepTrying(everyMs: number, attempt: () => Promise<unknown>): () => void {
  let busy = false;
  const free = (): void => void (busy = false);
  const timer = setInterval(() => {
    if (busy) return;
    busy = true;
    attempt().then(free, free);
  }, everyMs);
  return () => clearInterval(timer);
}
