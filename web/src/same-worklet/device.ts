export interface Device {
  id: string;
  name: string;
}

/** The one output that has no name of its own. */
export const SYSTEM_DEFAULT: Device = { id: '', name: 'System default' };

export function unopenedReason({ name }: Device): string {
  return `${name} is listed but does not open. Close any other program that uses it, or unplug it and plug it in again.`;
}

export function canChooseOutput(): boolean {
  return 'setSinkId' in AudioContext.prototype;
}
