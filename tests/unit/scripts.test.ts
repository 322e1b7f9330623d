// The build's scripts, given what Windows gives them.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, win32 } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fixActionIds } from '@/scripts/action-ids.js';
import { invocation, isSameFolder } from '@/scripts/steps.js';
import { scratchFolder } from '../support/databases';

const SOURCE = 'app/(app)/items/[id]/actions.ts';
const ID = `60${'ab'.repeat(20)}`;
const FIXED = `60${createHash('sha1').update(`${SOURCE}:save`).digest('hex')}`;
const OUTPUT = ['server/server-reference-manifest.json', 'server/app/page.js', 'static/chunks/page.js'];

function built(actions: Record<string, string>, code = `call("${ID}")`) {
  const root = scratchFolder();
  onTestFinished(() => rmSync(root, { recursive: true }));
  const node = Object.fromEntries(
    Object.entries(actions).map(([id, filename]) => [id, { filename, exportedName: 'save' }]),
  );
  const files = OUTPUT.map((file) => [`.next/${file}`, file.endsWith('.json') ? JSON.stringify({ node }) : code]);
  for (const [file, text] of [...files, [SOURCE, '']]) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

test.each([
  ['/srv/app', posix],
  ['C:\\Users\\Zoë Lee\\ticklist', win32],
  ['d:\\app\\app', win32],
  ['\\\\nas\\share\\ticklist', win32],
])('an action built in %s gets the same id as anywhere else', (folder, paths) => {
  // As Next's flight-client-entry-plugin does it, whatever the system.
  const root = built({ [ID]: posix.relative(folder, paths.join(folder, SOURCE)) });
  fixActionIds(root);
  for (const file of OUTPUT) expect(readFileSync(join(root, '.next', file), 'utf8')).toContain(`"${FIXED}"`);
});

test('the build fails when an id is not rewritten, or an action is not the project’s', () => {
  expect(() => fixActionIds(built({}))).toThrow('no id to rewrite for any action');
  expect(() => fixActionIds(built({ [ID]: SOURCE }, 'call(lookUp(1))'))).toThrow(`no id to rewrite for ${SOURCE}:save`);
  expect(() => fixActionIds(built({ [`${ID}00`]: SOURCE }, `call("${ID}00")`))).toThrow('no id to rewrite');
  expect(() => fixActionIds(built({ [ID]: 'node_modules/kit/app/actions.js' }))).toThrow('not a file under app/');
});

test('on Windows only npm goes through a shell, as one line, so that a path with spaces stays whole', () => {
  const node = win32.join('C:\\Program Files', 'nodejs', 'node.exe');
  const script = win32.join('C:\\My lists & more', 'scripts/bundle.js');
  expect(invocation(node, [script], 'win32')).toEqual({ file: node, args: [script], shell: false });
  expect(invocation('npm', ['ci', '--no-fund'], 'win32')).toEqual({ file: 'npm ci --no-fund', args: [], shell: true });
  expect(invocation('npm', ['ci'], 'linux')).toEqual({ file: 'npm', args: ['ci'], shell: false });
});

test('a Windows folder is the same one however its drive and its end are spelled', () => {
  expect(isSameFolder('c:\\Work\\ticklist', 'C:\\work\\ticklist\\', win32)).toBe(true);
  expect(isSameFolder('C:\\work', 'C:\\work\\node_modules\\ticklist', win32)).toBe(false);
  expect(isSameFolder('D:\\work', 'C:\\work', win32)).toBe(false);
});
