import { useState } from 'react';
import type { Shape } from '@shared/geography/shape';

const MOST_STEPS = 50;

export interface AlertArea {
  locations: readonly string[];
  shapes: readonly Shape[];
}

interface History {
  change: (changes: Partial<AlertArea>) => void;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

function keyOf({ locations, shapes }: AlertArea): string {
  return JSON.stringify([locations, shapes]);
}

/** Undo and redo of what was done here. A change from elsewhere, such as a new draft or a template, ends the history. */
export function useAreaHistory(area: AlertArea, apply: (area: AlertArea) => void): History {
  const [kept, keep] = useState({ past: [] as AlertArea[], present: '', future: [] as AlertArea[] });
  const { past = [], future = [] } = kept.present === keyOf(area) ? kept : {};
  const go = (next: AlertArea, before: AlertArea[], after: AlertArea[]): void => {
    keep({ past: before.slice(-MOST_STEPS), present: keyOf(next), future: after });
    apply(next);
  };
  const [previous, next] = [past.at(-1), future[0]];
  return {
    change(changes) {
      const changed = { ...area, ...changes };
      if (keyOf(changed) !== keyOf(area)) go(changed, [...past, area], []);
    },
    undo: previous && (() => go(previous, past.slice(0, -1), [area, ...future])),
    redo: next && (() => go(next, [...past, area], future.slice(1))),
  };
}
