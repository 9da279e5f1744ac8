import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect } from '@playwright/test';

/** Paths with a space or an accent are where installers break. */
const USER = 'Zoë Test';

/** A new Windows 10 with no screen, whose browser only notes what it is asked to open. */
export async function startWine() {
  const folder = mkdtempSync(join(tmpdir(), 'eas-studio-wine-'));
  const [prefix, opened] = [join(folder, 'prefix'), join(folder, 'opened')];
  mkdirSync(prefix);
  writeFileSync(join(folder, 'xdg-open'), `#!/bin/sh\necho "$1" >'${opened}'\n`, { mode: 0o755 });
  const env = {
    ...{ PATH: folder + delimiter + process.env.PATH, HOME: folder, USER, LANG: 'C.UTF-8' },
    ...{ WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=' },
  };

  /** Gives the exit code. Under Wine, Node cannot write to a pipe of Linux's. */
  async function run(...words) {
    const [code] = await once(spawn('wine', words, { env, cwd: folder, stdio: 'ignore' }), 'exit');
    return code;
  }
  expect(await run('winecfg', '-v', 'win10')).toBe(0);

  return {
    folder,
    appData: join(prefix, 'drive_c/users', USER, 'AppData'),
    run,
    /** Clicks a shortcut, and gives the address that the browser is then asked to open. */
    async click(shortcut) {
      writeFileSync(opened, '');
      await run('start', '/unix', shortcut);
      await expect.poll(() => readFileSync(opened, 'utf8'), { timeout: 120_000 }).toMatch(/\n$/);
      return readFileSync(opened, 'utf8').trim();
    },
    /** Ends the server of this Windows, and of no other, with no warning. */
    crashServer() {
      const holds = (pid, file, text) => {
        try {
          return readFileSync(`/proc/${pid}/${file}`, 'utf8').includes(text);
        } catch {
          return false;
        }
      };
      const servers = readdirSync('/proc').filter(
        (pid) => holds(pid, 'cmdline', '--controlled') && holds(pid, 'environ', `WINEPREFIX=${prefix}\0`),
      );
      expect(servers).toHaveLength(1);
      process.kill(Number(servers[0]), 'SIGKILL');
    },
    stop() {
      for (const step of ['--kill', '--wait']) spawnSync('wineserver', [step], { env });
      rmSync(folder, { recursive: true });
    },
  };
}
