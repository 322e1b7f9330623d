// The only way to localStorage, which a browser may refuse or fill up. A value that it refuses lasts as long as the page.

const PREFIX = 'ticklist ';
const refused = new Map<string, string | null>();

export function readText(key: string): string | null {
  if (refused.has(key)) return refused.get(key) ?? null;
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Null removes it. False if it will not outlive the page. */
export function writeText(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    refused.delete(key);
    return true;
  } catch {
    // The next page must not take an older value for the latest.
    if (text !== null) writeText(key, null);
    refused.set(key, text);
    return false;
  }
}

export function readLocal<T>(name: string): T | undefined {
  try {
    return (JSON.parse(readText(PREFIX + name) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes it. */
export function writeLocal(name: string, value: unknown): boolean {
  return writeText(PREFIX + name, value === undefined ? null : JSON.stringify(value));
}

/** Calls `listener` when another tab changes the value. */
export function onLocalChange(name: string, listener: () => void, signal: AbortSignal): void {
  addEventListener('storage', ({ key }) => key === PREFIX + name && listener(), { signal });
}
