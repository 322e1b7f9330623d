// Bundles server/ into dist/, with the API's route modules and each server/*.worker.ts.
import { build } from 'esbuild';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './steps.js';

/** @returns {string} A module that maps each route's folder to its code. */
function routeModules() {
  const entries = readdirSync(join(ROOT, 'app'), { recursive: true, encoding: 'utf8' })
    .map((file) => /^((?:api|alive)(?:\/.*)?)\/route\.ts$/.exec(file.replaceAll('\\', '/'))?.[1])
    .filter((folder) => folder !== undefined)
    .map((folder) => `'/${folder}': () => import('./app/${folder}/route.ts')`);
  return `export default { ${entries.join(', ')} };`;
}

const workers = readdirSync(join(ROOT, 'server')).filter((file) => file.endsWith('.worker.ts'));

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: ['main.ts', ...workers].map((file) => `server/${file}`),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  // Bundled, since loading its many files is a quarter of a command's start.
  alias: { zod: './node_modules/zod/index.js' },
  logLevel: 'warning',
  plugins: [
    {
      name: 'route-modules',
      setup(bundler) {
        bundler.onResolve({ filter: /^route-modules$/ }, ({ path }) => ({ path, namespace: 'generated' }));
        bundler.onLoad({ filter: /./, namespace: 'generated' }, () => ({ contents: routeModules(), resolveDir: ROOT }));
      },
    },
  ],
});
