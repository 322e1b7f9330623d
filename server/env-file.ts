import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

/**
 * Adds the settings in .env that the environment lacks. Node's own loader misreads what Notepad and PowerShell may write,
 * without a word: it loses the first setting after a byte-order mark, and every setting in UTF-16.
 */
export function loadEnvFile(): void {
  if (!existsSync('.env')) return;
  const bytes = readFileSync('.env');
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  for (const [name, value] of Object.entries(parseEnv(text) as Record<string, string>)) process.env[name] ??= value;
}
