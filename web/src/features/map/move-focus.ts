import type { KeyboardEvent } from 'react';

export const CONTROLS = ':is(input, button, select, textarea):enabled';

const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** For a list whose controls take one stop of the Tab key between them. */
export function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const controls = [...event.currentTarget.querySelectorAll<HTMLElement>(CONTROLS)];
  const from = controls.findIndex((control) => control === event.target);
  controls[Math.max(0, Math.min(controls.length - 1, from + step))]?.focus();
}
