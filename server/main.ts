#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { packageRoot } from '@/lib/package-root';
import { explain } from './commands/failure';
import { loadEnvFile } from './env-file';

packageRoot.path = fileURLToPath(new URL('..', import.meta.url));
// Optimizing Prisma's WebAssembly query compiler would hold some 50 MB for good, and its plans are cached anyway.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');

const args = process.argv.slice(2);
const serving = args.every((arg) => arg === 'serve' || arg === '--dev');

try {
  loadEnvFile();
  if (serving) await (await import('./serve')).serve({ dev: args.includes('--dev') });
  else await (await import('./commands/program')).program().parseAsync();
} catch (error) {
  console.error(`${serving ? 'Ticklist could not start' : 'error'}: ${explain(error)}`);
  process.exit(1);
}
