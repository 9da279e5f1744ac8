import { isGoingOut, owesEom, type AlertState } from './life-cycle';

export const EOM_FIRST = 'Send the EOM that is owed first. Stations may still be relaying the last alert.';
export const AIR_IS_TAKEN = 'An alert is playing. Wait for it to end.';

interface Console {
  name: string;
  fault?: string | undefined;
}

export const isReady = ({ fault }: Console): boolean => fault === undefined;

export function describeFaults(consoles: readonly Console[]): string {
  return consoles
    .flatMap(({ name, fault }) => (fault === undefined ? [] : `The console “${name}” is not ready. ${fault}`))
    .join(' ');
}

export function whyNoneIsReady(consoles: readonly Console[]): string | undefined {
  if (consoles.length === 0) return 'Your agency has no console. An administrator pairs one in Settings.';
  return consoles.some(isReady) ? undefined : describeFaults(consoles);
}

/**
 * Why an agency's consoles cannot take an alert now. `states` are of the alerts that they were given. Two consoles may feed one
 * encoder, so they play one alert at a time between them.
 */
export function consoleBlocker(consoles: readonly Console[], states: readonly AlertState[]): string | undefined {
  if (states.some(isGoingOut)) return AIR_IS_TAKEN;
  return whyNoneIsReady(consoles) ?? (states.some(owesEom) ? EOM_FIRST : undefined);
}
