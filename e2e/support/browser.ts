import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Chromium builds its address bar's pop-ups for each new window, which costs more than loading the studio does. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'PreloadTopChromeWebUI'];

/** Chromium heeds only the last --disable-features, so this repeats what matters here of Playwright's own. */
const PLAYWRIGHT_DISABLES = [
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints'],
  'PreconnectToSearch',
];

/** Sound is unmuted only against the private PulseAudio, so no test can be heard on a person's speakers. */
export function launchOptions(pulse) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  return {
    executablePath: process.env.CHROMIUM ?? onPath.find((path) => existsSync(path)),
    env: pulse.env,
    ignoreDefaultArgs: ['--mute-audio'],
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${[...ADDRESS_BAR, ...PLAYWRIGHT_DISABLES].join()}`],
  };
}
