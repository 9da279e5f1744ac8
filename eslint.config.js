import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import regexp from 'eslint-plugin-regexp';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { FLOORS } from './scripts/floors.js';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**', 'bench/**', 'fuzz/**'];
const web = (...folders) => folders.map((folder) => `@web/${folder}/**`);

/** Imports run one way. A `../` that leaves its folder could hide a wrong turn, so other folders go by alias. */
function forbid(files, group, ...more) {
  const patterns = [
    { group: [...group, '../**'], message: 'See "Layers" in docs/maintainer/architecture.md.' },
    ...more,
  ];
  return { files: [files], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** One rule for each folder of a tree. A folder that is on no floor can import no other, and none can import it. */
function floors(tree, alsoForbidden) {
  const rows = Object.values(FLOORS[tree]).flat();
  const holdTo = (files, allowed) => {
    const names = allowed.map((name) => name.replace(/\.ts$/, '')).join('|');
    const regex = `^@${tree}/(?!(?:${names})(?:/|$))`;
    return forbid(files, alsoForbidden, { regex, message: 'That is not on a floor below. See scripts/floors.js.' });
  };
  return [
    holdTo(`${tree}/**`, []),
    ...rows.flatMap((row, index) =>
      row.map((name) =>
        holdTo(`${tree}/${name}${name.endsWith('.ts') ? '' : '/**'}`, [name, ...rows.slice(index + 1).flat()]),
      ),
    ),
  ];
}

const features = readdirSync('web/src/features');

export default defineConfig(
  { ignores: ['dist', '**/generated', 'test-results', '.cache'] },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    // People's text meets these patterns. One that costs more than the text's length lets one person stall the rest.
    files: ['shared/**', 'server/**', 'web/src/**'],
    ignores: TESTS,
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': 'error',
      'no-restricted-properties': [
        'error',
        { property: 'normalize', message: 'A long run of accents makes it quadratic. Use shared/text/normalize.ts.' },
        { property: 'matchAll', message: 'It has its pattern compiled again and again. Use shared/text/matches.ts.' },
      ],
    },
  },
  { files: ['web/src/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [...TESTS, '**/*.js'],
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      'max-lines': 'off',
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['scripts/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  ...floors('shared', ['@web/**', '@server/**', 'node:*', 'react', 'react-*']),
  {
    files: ['shared/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'fetch', 'process', 'Buffer'] },
  },
  ...floors('server', ['@web/**']),
  forbid('web/src/app/**', ['@server/**']),
  ...features.map((name) => forbid(`web/src/features/${name}/**`, ['@server/**', ...web('app', 'features')])),
  forbid('web/src/state/**', ['@server/**', ...web('app', 'features')]),
  forbid('web/src/components/**', ['@server/**', ...web('app', 'features', 'state', 'same-worklet')]),
  forbid('web/src/same-worklet/**', ['@server/**', ...web('app', 'features', 'state', 'components')]),
);
