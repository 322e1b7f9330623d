// What a browser has in place of catalogue.ts (see next.config.js): one language, and of that only the messages that
// its scripts name. They arrive before the script that needs them, by scripts/split-messages.js.
import type { CompiledMessage } from '@eloqnt/icu-minify/format';

const page = globalThis as { ticklistMessages?: Record<string, CompiledMessage>; ticklistLanguage?: string };

export function currentLanguage(): string {
  return page.ticklistLanguage ?? 'en';
}

export function compiledMessage(key: string): CompiledMessage | undefined {
  return page.ticklistMessages?.[key];
}

/** A browser has no second language, and no log that would want one. */
export function inEnglish<T>(work: () => T): T {
  return work();
}
