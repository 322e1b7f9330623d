// Bundles the service worker with the names of the files that Next has just built.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserFiles } from './browser-files.js';
import { ROOT } from './steps.js';

const files = browserFiles().map((file) => `/_next/static/${file}`);

await build({
  absWorkingDir: ROOT,
  entryPoints: ['sync/worker/main.ts'],
  outfile: '.next/server/service-worker.js',
  bundle: true,
  alias: { '@/lib/messages/catalogue': './lib/messages/browser.ts' },
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
  define: { BUILD: JSON.stringify({ id: readFileSync(join(ROOT, '.next/BUILD_ID'), 'utf8').trim(), files }) },
});
