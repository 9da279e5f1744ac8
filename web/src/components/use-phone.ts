import { useSyncExternalStore } from 'react';

/** On its side a phone is known by its screen, and not by its window, which a tablet's keyboard makes as low. */
const phone = matchMedia('(width < 600px), (pointer: coarse) and ((device-width < 500px) or (device-height < 500px))');

function watch(onChange: () => void): () => void {
  phone.addEventListener('change', onChange);
  return () => phone.removeEventListener('change', onChange);
}

/** True on a phone, and in any window that is as narrow as one. */
export function isPhone(): boolean {
  return phone.matches;
}

export function usePhone(): boolean {
  return useSyncExternalStore(watch, isPhone);
}
