// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import systemPaths, { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Not by comparing text: on Windows an editor's terminal may say `c:` where Node says `C:`.
 * @param {string} one
 * @param {string} other
 */
export function isSameFolder(one, other, paths = systemPaths) {
  return paths.relative(one, other) === '';
}

/**
 * On Windows npm is a batch file, which only a shell can run, and Node 24 warns when a shell is given separate arguments.
 * Nothing is quoted, so npm's arguments must be plain words.
 * @param {string} command
 * @param {string[]} args
 */
export function invocation(command, args, platform = process.platform) {
  const shell = platform === 'win32' && command === 'npm';
  return shell ? { file: [command, ...args].join(' '), args: [], shell } : { file: command, args, shell };
}

/**
 * Runs a command in the project's folder, and exits with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(command, args, env = {}) {
  const how = invocation(command, args);
  const { status, error } = spawnSync(how.file, how.args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: how.shell,
    env: { ...process.env, ...env },
  });
  if (status === 0) return;
  console.error(`Failed: ${[command, ...args].join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}

/**
 * Runs a script of the project or of an installed package.
 * @param {string} script
 * @param {string[]} [args]
 * @param {Record<string, string>} [env]
 */
export function node(script, args = [], env = {}) {
  run(process.execPath, [join(ROOT, script), ...args], env);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * By content, since hosts copy files and change their times.
 * @param {string[]} inputs
 * @param {string} salt
 * @returns {string}
 */
function fingerprint(inputs, salt) {
  const hash = createHash('sha256').update(salt);
  for (const file of inputs.flatMap((input) => filesIn(join(ROOT, input)))) {
    hash.update(relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * Does the work unless `stamp` shows that it was done for the same inputs.
 * @param {{ stamp: string, inputs: string[], salt?: string, redo?: boolean }} step
 * @param {() => void} work
 */
export function unlessDone({ stamp, inputs, salt = '', redo = false }, work) {
  const path = join(ROOT, stamp);
  const current = fingerprint(inputs, salt);
  if (!redo && existsSync(path) && readFileSync(path, 'utf8') === current) return;
  rmSync(path, { force: true });
  work();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, current);
}
