import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycles } from './scripts/import-cycles.js';
import messages from './scripts/lint-messages.js';

const LAYERS = ['app', 'server', 'components', 'protocols', 'sync', 'core', 'formats', 'rules', 'lib'];
const NEXT = ['next', 'next/*'];
const PRISMA = ['@prisma/*', '@/prisma/*', '@/lib/database', '@/lib/database/*'];
const folders = (...names) => names.map((name) => `@/${name}/*`);
const DOORS = folders('app', 'server', 'components', 'protocols');

/** Imports go one way: app, server → components, protocols → sync, core → formats → rules → lib. */
function layer(folder, banned) {
  const patterns = [
    { group: banned, allowTypeImports: true, message: `${folder}/ may not import this: see docs/architecture.md.` },
    { group: ['../*'], message: 'Leave a folder through "@/", so that the direction of imports can be checked.' },
  ];
  return { files: [`${folder}/**`], rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['.next', 'dist', 'data', 'prisma/generated', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['{app,components}/**'], ...hooks.configs.flat.recommended },
  { ignores: ['tests/**'], plugins: { messages }, rules: { 'messages/keyed': 'error' } },
  { files: ['{app,components}/**'], rules: { 'messages/no-literal': 'error' } },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    // Each of these puts the focus where a person's keys might never have gone.
    files: ['tests/browser/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'AwaitExpression > CallExpression[callee.property.name=/^(fill|focus|pressSequentially)$/]',
          'CallExpression[callee.property.name=press]:not([callee.object.property.name=keyboard])',
        ].map((selector) => ({ selector, message: 'Act as a person does: see tests/support/person.ts.' })),
      ],
    },
  },
  {
    files: [`{${LAYERS}}/**/*.{ts,tsx}`],
    plugins: { imports: { rules: { 'no-cycles': noImportCycles(LAYERS) } } },
    rules: { 'imports/no-cycles': 'error' },
  },
  layer('app', [...folders('server'), ...PRISMA]),
  layer('server', [...folders('components'), '@prisma/*', '@/prisma/*']),
  layer('components', [...folders('app', 'server', 'protocols'), ...PRISMA]),
  layer('protocols', [...folders('app', 'server', 'components', 'sync'), ...NEXT, ...PRISMA]),
  layer('sync', [...folders('app', 'server', 'components', 'protocols', 'core'), ...NEXT, ...PRISMA, 'react']),
  layer('core', [...folders('app', 'server', 'components', 'protocols', 'sync'), ...NEXT]),
  layer('formats', [...DOORS, ...folders('sync', 'core'), ...NEXT, ...PRISMA]),
  layer('rules', [...DOORS, ...folders('sync', 'core', 'formats'), ...NEXT, ...PRISMA, 'node:*', 'react', 'zod']),
  layer('lib', [...DOORS, ...folders('sync', 'core', 'formats', 'rules'), ...NEXT]),
);
