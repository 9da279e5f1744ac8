import { afterEach, expect, test, vi } from 'vitest';
import { refreshDevices } from './devices';

function browserWith(...devices) {
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('AudioContext', { prototype: { setSinkId: true } });
  const listed = devices.map(([kind, deviceId, groupId, label = deviceId.toUpperCase()]) => ({
    kind,
    deviceId,
    groupId,
    label,
  }));
  vi.stubGlobal('navigator', { mediaDevices: { enumerateDevices: async () => listed } });
}

afterEach(() => vi.unstubAllGlobals());

test('the aliases for the default device are never offered', async () => {
  browserWith(['audiooutput', 'default'], ['audiooutput', 'communications'], ['audiooutput', 'usb']);
  expect((await refreshDevices()).outputs).toEqual([{ id: 'usb', name: 'USB' }]);
});

test.each([
  ['its group', ['default', 'b', 'Default - USB'], ['usb']],
  ['its group, for calls', ['communications', 'b', 'Communications - USB'], ['usb']],
  ['its name, among the outputs of one card', ['default', 'a', 'Default - LINE'], ['line']],
  ['its group alone, where the name does not tell', ['default', 'a', 'Default'], ['phones', 'line']],
  ['nothing, on Linux', ['default', 'default', 'Default'], []],
])('the default output is known by %s', async (_, alias, defaultIds) => {
  const outputs = [alias, ['phones', 'a'], ['line', 'a'], ['usb', 'b']].map((output) => ['audiooutput', ...output]);
  browserWith(...outputs, ['audioinput', 'default', 'b']);
  expect((await refreshDevices()).defaultIds).toEqual(defaultIds);
});

test('a nameless output means that devices are hidden, and a nameless camera does not', async () => {
  browserWith(['audiooutput', ''], ['videoinput', '']);
  expect((await refreshDevices()).access).toBe('hidden');
  browserWith(['audiooutput', 'usb'], ['videoinput', '']);
  expect((await refreshDevices()).access).toBe('named');
});
