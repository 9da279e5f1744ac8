import { Linter } from 'eslint';
import regexp from 'eslint-plugin-regexp';
import { expect, test, vi } from 'vitest';

function faultsIn(pattern: string) {
  const rules = {
    'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
    'regexp/no-super-linear-move': 'error',
  };
  return new Linter().verify(`text.match(${pattern})`, { plugins: { regexp }, rules }).map(({ message }) => message);
}

test('the lint knows a pattern that costs the square of its text', () => {
  expect(faultsIn(String(/\.{2,}(?= \p{Lu}|$)/gmu))).toHaveLength(1);
});

test('patterns that are put together from parts, which the lint cannot read in the source, are linear too', async () => {
  const built = new Set<string>();
  const watched = new Proxy(RegExp, {
    construct(target, parts) {
      const pattern = Reflect.construct(target, parts);
      const caller = new Error().stack!.split('\n')[2];
      if (!caller.includes('node_modules') && !caller.includes('node:')) built.add(String(pattern));
      return pattern;
    },
  });
  vi.resetModules();
  vi.stubGlobal('RegExp', watched);
  const modules = import.meta.glob(['/shared/**/*.ts', '!**/*.test.ts', '!**/testing/**']);
  for (const load of Object.values(modules)) await load();
  (await import('@shared/speech/spoken-form')).spokenForm('Leave now.');
  (await import('./blanks')).fillBlanks('[PLACE]', {});
  vi.unstubAllGlobals();

  expect(built.size).toBeGreaterThan(15);
  expect([...built].flatMap((pattern) => faultsIn(pattern).map((fault) => `${pattern}: ${fault}`))).toEqual([]);
});
