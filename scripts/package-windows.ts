/** Builds the Windows installer from the built studio, the installed packages and a pinned Node. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import manifest from '../package.json' with { type: 'json' };
import { windowsNode } from './windows/node';

const TOOLS = { makensis: "Debian's nsis", micromamba: 'micromamba, which fetches Node from conda-forge' };

/** SQLite's sources, and its builds for other systems. */
const NOT_FOR_WINDOWS = /@photostructure\/sqlite\/(src|prebuilds\/(?!win32-x64))/;

const lockSchema = z.object({ packages: z.record(z.string(), z.object({ dev: z.boolean().optional() })) });

function runtimePackages(): string[] {
  const { packages } = lockSchema.parse(JSON.parse(readFileSync('package-lock.json', 'utf8')));
  return Object.entries(packages).flatMap(([path, { dev }]) => (path === '' || dev ? [] : [path]));
}

function gather(app: string): void {
  for (const path of ['package.json', 'LICENSE', 'dist', 'docs', ...runtimePackages()]) {
    cpSync(path, join(app, path), { recursive: true, filter: (source) => !NOT_FOR_WINDOWS.test(source) });
  }
  const node = windowsNode();
  cpSync(node.program, join(app, 'node.exe'));
  cpSync(node.licence, join(app, 'LICENSE-node'));
}

function compile(script: string, definitions: Record<string, string>): void {
  const defined = Object.entries({ VERSION: manifest.version, ...definitions }).map(
    ([name, value]) => `-D${name}=${value}`,
  );
  execFileSync('makensis', ['-V2', '-WX', ...defined, `packaging/windows/${script}`], { stdio: 'inherit' });
}

const { values } = parseArgs({
  options: {
    out: { type: 'string', default: `installers/eas-studio-${manifest.version}-setup.exe` },
    // Compressing is nearly all of the time, and a test has no use for it.
    uncompressed: { type: 'boolean', default: false },
  },
});
for (const [program, what] of Object.entries(TOOLS)) {
  if (spawnSync(program, ['--help']).error) {
    console.error(`${program} is missing: install ${what}.`);
    process.exit(1);
  }
}

const installer = resolve(values.out);
const stage = mkdtempSync(join(tmpdir(), 'eas-studio-package-'));
try {
  gather(join(stage, 'app'));
  mkdirSync(dirname(installer), { recursive: true });
  compile('launcher.nsi', { OUT: join(stage, 'EAS Studio.exe') });
  compile('installer.nsi', { OUT: installer, STAGE: stage, COMPRESS: values.uncompressed ? 'off' : 'auto' });
} finally {
  rmSync(stage, { recursive: true });
}
console.log(`Wrote ${installer} (${Math.round(statSync(installer).size / 1e6)} MB).`);
