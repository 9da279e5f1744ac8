import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';

/** conda-forge's package for Windows holds Node's own signed program. Node 24 does not start under Debian's Wine. */
const NODE = {
  version: '22.22.2',
  build: 'h80d1838_0',
  programSha256: 'ae1a50511be58e987483fdbc12125407443926d2d394669ade2352776e920dd3',
};

const recordSchema = z.object({ extracted_package_dir: z.string() });

/** Fetches Node for Windows once, and checks it each time. */
export function windowsNode(): { program: string; licence: string } {
  const cache = resolve('.cache/windows-node');
  const prefix = join(cache, NODE.version);
  const record = join(prefix, 'conda-meta', `nodejs-${NODE.version}-${NODE.build}.json`);
  if (!existsSync(record)) {
    const from = ['--override-channels', '--channel', 'conda-forge', '--platform', 'win-64'];
    const to = ['--root-prefix', join(cache, 'packages'), '--prefix', prefix];
    const wanted = `nodejs=${NODE.version}=${NODE.build}`;
    execFileSync('micromamba', ['create', '--yes', '--quiet', ...from, ...to, wanted], { stdio: 'inherit' });
  }

  const program = join(prefix, 'node.exe');
  const sha256 = createHash('sha256').update(readFileSync(program)).digest('hex');
  if (sha256 !== NODE.programSha256) {
    throw new Error(
      `${program} has the SHA-256 ${sha256}, which is not the pinned one: remove ${cache} and try again.`,
    );
  }
  const unpacked = recordSchema.parse(JSON.parse(readFileSync(record, 'utf8'))).extracted_package_dir;
  return { program, licence: join(unpacked, 'info/licenses/LICENSE') };
}
