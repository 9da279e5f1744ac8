import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const DEBIAN_HOME = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. */
export function postgresFolder() {
  const debian = existsSync(DEBIAN_HOME)
    ? readdirSync(DEBIAN_HOME).map((major) => join(DEBIAN_HOME, major, 'bin'))
    : [];
  return [...debian, ...process.env.PATH.split(delimiter)].find((folder) => existsSync(join(folder, 'initdb')));
}

function freePort() {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, '127.0.0.1', () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}

/** A PostgreSQL server of the tests' own, on loopback, in a folder that `stop` removes. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'eas-studio-postgres-'));
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...words) =>
    execFileSync(join(postgresFolder(), program), ['-D', join(folder, 'data'), ...words], { ...user, cwd: folder });

  const port = await freePort();
  run('initdb', '--username=studio', '--auth=trust', '--encoding=UTF8', '--no-sync');
  // The tests kill studios and never PostgreSQL, so nothing has to wait for the disk.
  const options = `-h 127.0.0.1 -p ${port} -k ${folder} -c fsync=off -c full_page_writes=off -c autovacuum=off`;
  run('pg_ctl', '-l', join(folder, 'log'), '-o', options, '-w', 'start');
  return {
    url: `postgres://studio@127.0.0.1:${port}/postgres`,
    stop() {
      run('pg_ctl', '-m', 'immediate', 'stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
