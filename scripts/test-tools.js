import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './checkout.js';
import { postgresFolder } from './postgres.js';

const BROWSER = 'the browser tests';
const POSTGRES = "the server's tests on PostgreSQL, and the test of two servers";

function onPath(program) {
  return process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/** Each Debian package that some tests need, how to tell that it is there, and which tests those are. */
const TOOLS = [
  { name: 'chromium', isThere: () => process.env.CHROMIUM ?? onPath('chromium'), neededBy: BROWSER },
  { name: 'pulseaudio', neededBy: BROWSER },
  { name: 'pulseaudio-utils', isThere: () => onPath('parec'), neededBy: BROWSER },
  { name: 'sox', neededBy: BROWSER },
  { name: 'multimon-ng', neededBy: BROWSER },
  { name: 'postgresql', isThere: postgresFolder, neededBy: POSTGRES },
  { name: 'ffmpeg', neededBy: 'the tests of MP3, M4A and OGG' },
  { name: 'xmlsec1', neededBy: 'the tests of CAP signatures and of IPAWS' },
  { name: 'default-jre-headless', isThere: () => onPath('keytool'), neededBy: 'the test of a JKS keystore' },
  { name: 'openssl', neededBy: 'the tests of HTTPS and of keystores' },
];

const missingTools = () => TOOLS.filter(({ name, isThere = () => onPath(name) }) => !isThere());

function install(names) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  return run('apt-get', ['update', '-qq'], options) && run('apt-get', ['install', '-y', '-qq', ...names], options);
}

/** As root on Debian, installs what is missing. Elsewhere, gives a line for each thing that is, and what it skips. */
export function readyTestTools() {
  const names = missingTools().map(({ name }) => name);
  if (names.length > 0 && process.getuid?.() === 0 && existsSync('/etc/debian_version')) install(names);

  const missing = missingTools();
  const canRun = (tests) => !missing.some(({ neededBy }) => neededBy === tests);
  return {
    browser: canRun(BROWSER),
    postgres: canRun(POSTGRES),
    skips: missing.map(({ name, neededBy }) => `${name} is missing, which skips ${neededBy}.`),
  };
}
