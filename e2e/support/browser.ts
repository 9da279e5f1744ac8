import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Sound is unmuted only against the private PulseAudio, so no test can be heard on a person's speakers. */
export function launchOptions(pulse) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  return {
    executablePath: process.env.CHROMIUM ?? onPath.find((path) => existsSync(path)),
    env: pulse.env,
    ignoreDefaultArgs: ['--mute-audio'],
    args: ['--disable-gpu', '--disable-quic'],
  };
}
