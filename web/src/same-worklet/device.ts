export interface Device {
  id: string;
  name: string;
}

/** The one output that has no name of its own. */
export const SYSTEM_DEFAULT: Device = { id: '', name: 'System default' };

export function canChooseOutput(): boolean {
  return 'setSinkId' in AudioContext.prototype;
}
