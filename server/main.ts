#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseEnv } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { isRefusal, messageOf } from '@/lib/errors';
import { t } from '@/lib/messages';
import { packageRoot } from '@/lib/package-root';

/** One line, which names the field at fault where there is one. */
function explain(error: unknown): string {
  const faults = isRefusal(error) ? error.faults : [];
  const text = faults
    .map(({ pointer, detail }) => (pointer ? `${pointer.slice(1)}: ${t(detail)}` : t(detail)))
    .join(' ');
  return (text || messageOf(error)).trim().replace(/\s*\n\s*/g, ' ');
}

/**
 * Adds the settings in .env that the environment lacks. Node's own loader misreads what Notepad and PowerShell may write,
 * without a word: it loses the first setting after a byte-order mark, and every setting in UTF-16.
 */
function loadEnvFile(): void {
  if (!existsSync('.env')) return;
  const bytes = readFileSync('.env');
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  for (const [name, value] of Object.entries(parseEnv(text) as Record<string, string>)) process.env[name] ??= value;
}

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
