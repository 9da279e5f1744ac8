import { afterEach, expect, test, vi } from 'vitest';
import { refreshDevices } from './devices';

function browserWith(...devices) {
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('AudioContext', { prototype: { setSinkId: true } });
  const listed = devices.map(([kind, deviceId]) => ({ kind, deviceId, label: deviceId.toUpperCase() }));
  vi.stubGlobal('navigator', { mediaDevices: { enumerateDevices: async () => listed } });
}

afterEach(() => vi.unstubAllGlobals());

test('the aliases for the default device are never offered', async () => {
  browserWith(['audiooutput', 'default'], ['audiooutput', 'communications'], ['audiooutput', 'usb']);
  expect((await refreshDevices()).outputs).toEqual([{ id: 'usb', name: 'USB' }]);
});

test('a nameless output means that devices are hidden, and a nameless camera does not', async () => {
  browserWith(['audiooutput', ''], ['videoinput', '']);
  expect((await refreshDevices()).access).toBe('hidden');
  browserWith(['audiooutput', 'usb'], ['videoinput', '']);
  expect((await refreshDevices()).access).toBe('named');
});
