import { spawnSync } from 'node:child_process';

/** Whether a test can use this program. In CI it must, so a missing one fails the test there. */
export function has(program: string) {
  return process.env.CI === 'true' || !spawnSync(program, ['--version']).error;
}
