// The steps from a fresh clone to a build. Each is skipped when it has been done for the same inputs.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixActionIds } from './action-ids.js';
import { finishBrowserFiles } from './browser-files.js';
import { node, ROOT, run, unlessDone } from './steps.js';

const SOURCE = [
  ...['app', 'components', 'core', 'formats', 'lib', 'messages', 'protocols', 'rules', 'server', 'sync'],
  ...['public', 'scripts'],
  ...['instrumentation.ts', 'next.config.js', 'postcss.config.js', 'prisma/schema.prisma', 'tsconfig.json'],
];

/** @param {string} path */
const has = (path) => existsSync(join(ROOT, path));

/** @param {string[]} names */
function installed(...names) {
  return names.every((name) => has(`node_modules/${name}/package.json`));
}

export function install() {
  const stamp = 'node_modules/.ticklist-installed';
  const complete = installed('next', 'better-sqlite3', 'esbuild', 'vitest');
  const ci = () => {
    console.log('Installing packages. This can take a few minutes.');
    run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']);
  };
  if (!complete) ci();
  // Packages that someone else installed have no stamp, and are taken as they are.
  const salt = [process.versions.modules, ...lockedVersions()].join();
  unlessDone({ stamp, inputs: [], salt }, has(stamp) ? ci : () => {});
}

/** @returns {string[]} */
function lockedVersions() {
  /** @type {{ packages: Record<string, { version?: string, dev?: boolean, optional?: boolean }> }} */
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  return Object.entries(packages)
    .filter(([, { dev, optional }]) => !dev && !optional)
    .map(([path, { version }]) => `${path}@${version}`);
}

export function bundleServer() {
  node('scripts/generate.js');
  node('scripts/bundle.js');
}

export function build() {
  // Not the lock file's own text, which a host's `npm prune` may rewrite.
  const salt = JSON.stringify(lockedVersions());
  const redo = !has('dist/main.js') || !installed('next');
  unlessDone({ stamp: '.next/.ticklist-built', inputs: SOURCE, salt, redo }, () => {
    install();
    console.log('Building Ticklist.');
    bundleServer();
    // Webpack, because a Turbopack build reaches packages through symlinks that `npm pack` drops.
    node('node_modules/next/dist/bin/next', ['build', '--webpack'], {
      NEXT_TELEMETRY_DISABLED: '1',
      NODE_ENV: 'production',
      // Fixed, so that two builds can serve one tab. It protects nothing here: every action authorizes its own arguments.
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.alloc(32, 'ticklist').toString('base64'),
    });
    fixActionIds();
    finishBrowserFiles();
    node('scripts/service-worker.js');
  });
}
