import { Linter } from 'eslint';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { noImportCycles } from '@/scripts/import-cycles.js';
import { scratchFolder } from '../support/databases';

function complaintsAbout(file: string, tree: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [path, text] of Object.entries(tree)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const plugins = { imports: { rules: { cycles: noImportCycles(['core']) } } };
  const config: any = { files: ['**/*.ts'], plugins, rules: { 'imports/cycles': 'error' } };
  const path = join(cwd, file);
  return new Linter({ cwd }).verify(readFileSync(path, 'utf8'), config, path).map(({ message }) => message);
}

test('a cycle is found between files, even through a type or on demand', () => {
  const tree = { 'core/a/one.ts': "import('./two');", 'core/a/two.ts': "import type { One } from './one';" };
  expect(complaintsAbout('core/a/one.ts', tree)).toEqual([
    'This import makes a cycle: core/a/one.ts → core/a/two.ts → core/a/one.ts.',
  ]);
});

test('a cycle is found between subjects whose files have none', () => {
  const tree = { 'core/a/one.ts': "import '@/core/b';", 'core/a/two.ts': '', 'core/b/index.ts': '' };
  expect(complaintsAbout('core/a/one.ts', tree)).toEqual([]);
  expect(complaintsAbout('core/a/one.ts', { ...tree, 'core/b/other.ts': "import '@/core/a/two';" })).toEqual([
    'This import makes a cycle: core/a → core/b → core/a.',
  ]);
});
