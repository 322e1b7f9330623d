// Readies the files that Next has just built for browsers.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { ROOT } from './steps.js';

const STATIC = join(ROOT, '.next/static');

/** Left out: the Pages Router's runtime, polyfills for old browsers, and the empty chunks of route handlers. */
const UNUSED = /^chunks\/(pages\/|(polyfills|framework|main)-[0-9a-f]+\.js$)|\/route-[0-9a-f]+\.js$/;

/** Has V8 compile a whole script off the main thread as it arrives, and not each function there when first called. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** @returns {string[]} Each file's path under /_next/static/. */
export function browserFiles() {
  return readdirSync(STATIC, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(STATIC, file)).isFile())
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^(chunks|css|media|messages)\//.test(file) && !UNUSED.test(file) && !/\.(br|gz)$/.test(file));
}

/** Writes the compressed copies that server/static-files.ts sends. */
export function finishBrowserFiles() {
  // Otherwise a Next that names its files in another way would build well, and leave the offline copy without its runtime.
  /** @type {{ rootMainFiles: string[] }} */
  const { rootMainFiles } = JSON.parse(readFileSync(join(ROOT, '.next/build-manifest.json'), 'utf8'));
  const found = new Set(browserFiles().map((file) => `static/${file}`));
  if (rootMainFiles.length === 0 || !rootMainFiles.every((file) => found.has(file))) {
    throw new Error(
      'scripts/browser-files.js does not fit this version of Next: it missed a file that every page loads.',
    );
  }
  for (const path of browserFiles().map((file) => join(STATIC, file))) {
    if (path.endsWith('.js')) writeFileSync(path, COMPILE_HINT + readFileSync(path, 'utf8'));
    else if (!path.endsWith('.css')) continue;
    writeFileSync(`${path}.br`, brotliCompressSync(readFileSync(path)));
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
  }
}
