const MASK = '*****';

/** A name is secret if it has one of these in it, or is one of `NAMES`. */
const WORDS = /passw|passphrase|pwd|secret|token|cookie|authorization|apikey|credential|subscription/;
const NAMES = ['pass', 'code', 'codes', 'recoverycode', 'otp', 'key', 'keys', 'auth', 'p256dh', 'endpoint'];

/** Tokens, share links, one-time links and calendar feeds. */
const OUR_SECRETS = /tl[tlpf]_[\w-]+/g;
/** By their place as well, since a link that lost its start is still most of a secret. */
const SECRET_SEGMENTS = /(\/(?:s|feeds)\/+)[^/?#&\s]+/g;
const URL_PASSWORDS = /(:\/\/[^/:@\s]*:)[^/@\s]+@/g;
const PAIRS = /(?<![^?&#;=\s])([^?&#;=\s]+)=([^&#\s]*)/g;
const MAX_DEPTH = 32;

/** Only escapes of ASCII matter here, and reading those cannot fail. */
function unescape(text: string, only = /./s): string {
  return text.replace(/%[0-7][0-9a-f]/gi, (escape) => {
    const char = String.fromCharCode(Number.parseInt(escape.slice(1), 16));
    return only.test(char) ? char : escape;
  });
}

/** Case and punctuation aside, so that `API-Key`, `api_key` and a form action's `1_apiKey` are one name. */
function plain(name: string): string {
  return name.toLowerCase().replace(/^[\d_]+(?=\p{L})|[^\p{L}\p{N}]/gu, '');
}

export interface Redactor {
  /** A path, an address, or any text that might hold one. */
  text(text: string): string;
  /** JSON values or form fields, at any depth. */
  value(value: unknown): unknown;
}

export function redactor(extraNames: string[]): Redactor {
  const names = new Set([...NAMES, ...extraNames.map(plain)]);
  const isSecret = (name: string): boolean =>
    [name, ...name.split(/[.[\]]/)].map(plain).some((part) => names.has(part) || WORDS.test(part));
  const nameOf = (escaped: string): string => [...new URLSearchParams(escaped).keys()][0] ?? '';

  /** A parameter may hold another address, as `next` does. */
  function parameter(escaped: string, depth: number): string {
    if (depth > 4) return MASK;
    const inner = unescape(escaped);
    const masked = text(inner, depth + 1);
    if (masked === inner) return escaped;
    return inner === escaped ? masked : encodeURIComponent(masked.toWellFormed());
  }

  function text(given: string, depth = 0): string {
    return unescape(given, /[\w-]/)
      .replace(
        PAIRS,
        (_, name: string, escaped: string) => `${name}=${isSecret(nameOf(name)) ? MASK : parameter(escaped, depth)}`,
      )
      .replace(SECRET_SEGMENTS, `$1${MASK}`)
      .replace(OUR_SECRETS, MASK)
      .replace(URL_PASSWORDS, `$1${MASK}@`);
  }

  /** A form field may hold JSON. If it only looks like it, nobody can tell which parts are secret. */
  function string(given: string, depth: number): unknown {
    if (!/^\s*(\[\s*)*\{\s*"/.test(given)) return text(given);
    try {
      return JSON.stringify(value(JSON.parse(given), depth + 1));
    } catch {
      return MASK;
    }
  }

  function value(given: unknown, depth = 0): unknown {
    if (depth > MAX_DEPTH) return MASK;
    if (typeof given === 'string') return string(given, depth);
    if (typeof given !== 'object' || given === null) return given;
    if (Array.isArray(given)) return given.map((inner) => value(inner, depth + 1));
    return Object.fromEntries(
      Object.entries(given).map(([name, inner]) => [text(name), isSecret(name) ? MASK : value(inner, depth + 1)]),
    );
  }

  return { text: (given) => text(given), value: (given) => value(given) };
}
