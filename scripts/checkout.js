// Plain JavaScript with no dependency, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const BUILT_COMMAND = 'dist/server/cli.js';

const SOURCES = ['shared', 'server', 'web/src', 'scripts', 'docs'];
const BUILD_INPUTS = ['web/index.html', 'vite.config.ts', 'package-lock.json'];

export function stop(reason) {
  console.error(reason);
  process.exit(1);
}

/** Runs a program without a shell, so that it works the same on Windows. True if it succeeded. */
export function run(program, words, options = {}) {
  return spawnSync(program, words, { stdio: 'inherit', ...options }).status === 0;
}

function npm(words, options) {
  if (!process.env.npm_execpath) stop('Run this through npm, such as by "npm start".');
  return run(process.execPath, [process.env.npm_execpath, ...words], options);
}

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function isBuilt() {
  if (!existsSync(BUILT_COMMAND)) return false;
  const builtAt = statSync(BUILT_COMMAND).mtimeMs;
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  return [...BUILD_INPUTS, ...sources].every((path) => statSync(path).mtimeMs <= builtAt);
}

/** Installs and builds only what is out of date, so that a workstation with no internet can start again. */
export function readyCheckout() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
    stop(`EAS Studio needs Node 20.19, 22.12 or later, and this is ${process.versions.node}: update Node.`);
  }
  if (!isInstalled()) {
    console.log('Installing. This happens once.');
    // Every package comes built, so none needs its script, and no compiler can be called for.
    if (!npm(['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']))
      stop('The install failed. The cause is above.');
  }
  if (!isBuilt() && !npm(['run', '--silent', 'build'])) stop('The build failed. The cause is above.');
}
