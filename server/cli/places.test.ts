import { expect, test } from 'vitest';
import { refusalOf, runCommand } from '@server/testing/process';

test('a grid reference is found, with its county as a SAME code', async () => {
  const { stdout } = await runCommand(['places', '17S LD 94 68', '--state', 'oh', '--json']);
  expect(JSON.parse(stdout).matches).toMatchObject([{ kind: 'coordinates', counties: ['039009'] }]);
});

test('an unknown state is refused', async () => {
  expect(await refusalOf(['places', 'Macon', '--state', 'ZZ'])).toMatch(/names no US state/);
});
