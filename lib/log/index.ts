import { format, stripVTControlCharacters } from 'node:util';
import { type Logger, pino } from 'pino';
import { config } from '@/lib/config';
import { singleton } from '@/lib/singleton';
import { readable } from './readable';

/** JSON lines when piped, readable lines on a terminal. */
export function log(): Logger {
  return singleton('log', () =>
    pino(
      {
        level: config().log.level,
        base: null,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      },
      process.stdout.isTTY ? { write: (line) => void process.stdout.write(readable(line)) } : process.stdout,
    ),
  );
}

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
