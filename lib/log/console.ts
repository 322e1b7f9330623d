import { format, stripVTControlCharacters } from 'node:util';
import { log } from './index';

/** Next writes to the console, which would put lines that are not JSON among the log's. */
export function logConsole(): void {
  const levels = { log: 'debug', info: 'debug', warn: 'warn', error: 'error' } as const;
  for (const [method, level] of Object.entries(levels)) {
    console[method as keyof typeof levels] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      const text = stripVTControlCharacters(format(...parts.map((part) => (part === err ? err?.message : part))));
      log()[level]({ err }, '%s', text.trim());
    };
  }
}
