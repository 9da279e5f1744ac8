/** For this long after a tap, what moves on the page is taken to be its result. */
const OWN_DOING_MS = 500;
/** Notices that were already waiting come in just after the page. Holding still for many would hide the state. */
const OPENING_MS = 3000;
const ONE_NOTICE_PX = 100;

/** All that can push or squeeze an element: whatever stands beside it, or beside anything that holds it. */
function neighboursOf(element: Element): Element[] {
  const parent = element.parentElement;
  return parent ? [...parent.children, ...neighboursOf(parent)] : [];
}

/**
 * Calls `onChange` before the browser paints a map's frame in another place or size. Where the person may be aiming at
 * the map, and did not cause the change, it is given how far down the frame has gone, so that the ground can stay still.
 */
export function watchFrame(frame: HTMLElement, onChange: (pushedDown: number | undefined) => void): () => void {
  let last = frame.getBoundingClientRect();
  const opened = { at: performance.now(), top: last.top };
  let pointer: PointerEvent | undefined;
  let tappedElsewhereAt = -Infinity;

  function isAiming(top: number): boolean {
    if (!pointer && performance.now() - opened.at < OPENING_MS && top - opened.top > ONE_NOTICE_PX) return false;
    // A finger gives no sign of where it is about to land.
    if (!pointer || pointer.pointerType === 'touch')
      return matchMedia('(pointer: coarse)').matches && performance.now() - tappedElsewhereAt > OWN_DOING_MS;
    const { clientX: x, clientY: y } = pointer;
    return x >= last.left && x <= last.right && y >= last.top && y <= last.bottom;
  }

  const observer = new ResizeObserver(() => {
    const now = frame.getBoundingClientRect();
    const sameWidth = now.width === last.width;
    const unchanged = sameWidth && now.height === last.height && now.top === last.top;
    if (!unchanged) onChange(sameWidth && isAiming(now.top) ? now.top - last.top : undefined);
    last = now;
  });
  for (const element of neighboursOf(frame)) observer.observe(element);

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  addEventListener('scroll', () => (last = frame.getBoundingClientRect()), options);
  addEventListener('pointermove', (event) => (pointer = event), options);
  addEventListener('pointerdown', (event) => (pointer = event), options);
  addEventListener(
    'click',
    (event) => (tappedElsewhereAt = event.composedPath().includes(frame) ? -Infinity : performance.now()),
    options,
  );

  return () => {
    observer.disconnect();
    listening.abort();
  };
}
