import { create } from 'zustand';
import { closeContext } from '@web/same-worklet/output-context';

/** A context that may run starts well within this. */
const START_MS = 1000;

/** True while the browser keeps this page silent, as it does until a first click unless the microphone is allowed. */
export const useSoundHeld = create(() => false);

/** Keeps `useSoundHeld` current until the function it returns is called. */
export function watchAutoplay(): (() => void) | undefined {
  if (!isSecureContext || navigator.userActivation.hasBeenActive) return undefined;
  const context = new AudioContext({ sinkId: { type: 'none' } });
  const watch = new AbortController();
  const timer = setTimeout(() => useSoundHeld.setState(true), START_MS);

  function stop(): void {
    watch.abort();
    clearTimeout(timer);
    closeContext(context);
    useSoundHeld.setState(false);
  }

  // Escape and the modifier keys do not count with the browser.
  const pressed = (): unknown => navigator.userActivation.hasBeenActive && stop();
  // At the end of the press, so that nothing on the page moves under the pointer.
  for (const type of ['click', 'keyup']) addEventListener(type, pressed, { capture: true, signal: watch.signal });
  context.resume().then(
    () => watch.signal.aborted || stop(),
    () => undefined,
  );
  return stop;
}
