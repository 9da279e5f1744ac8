import { timeline } from '@shared/same/sequence';

const OPENING_SECONDS = timeline({ headers: [''] })[0].seconds;

/** For the page that confirms: `clickedAt` is the time of its next click. */
export const NOTE_CLICK = `addEventListener('click', () => (window.clickedAt = Date.now()), { capture: true, once: true })`;

/** For the page that plays: `madeAt` is when the first sample of its latest alert's first burst was made. */
export const NOTE_FIRST_SAMPLE = `void (AudioWorkletNode = class extends AudioWorkletNode {
  constructor(...given) {
    super(...given);
    const watch = (onset) =>
      this.context.currentTime > onset ? (window.madeAt = Date.now()) : setTimeout(watch, 0, onset);
    this.port.addEventListener('message', ({ data }) => watch(data.start + ${OPENING_SECONDS}), { once: true });
  }
})`;
