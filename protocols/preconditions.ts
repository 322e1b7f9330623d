// RFC 9110, section 13.
import { Refusal } from '@/lib/errors';
import type { HttpRequest } from '@/protocols/http';

export const PRECONDITIONS = ['if-match', 'if-none-match', 'if-unmodified-since'];

/** What exists now. */
export interface Current {
  /** Whether an entity tag, without its quotes, names it. */
  matches(tag: string): boolean;
  modified?: Date;
}

/** What Apache and Caddy add to the tag of an answer that they compress. */
const CODINGS = /(-(gzip|zstd|br|deflate)){1,4}$/;

/**
 * The tag in the header that matches, as we gave it out, or `*`. A weak one matches even for a write, against the RFC's
 * letter: our tags name an exact state and are never weak, so `W/` only says that a proxy such as nginx compressed it.
 */
export function matching(header: string, current: Current | undefined): string | undefined {
  if (!current) return undefined;
  if (header.trim() === '*') return '*';
  const tags = [...header.matchAll(/"([^"]*)"/g)].flatMap(([, tag = '']) => [tag.replace(CODINGS, ''), tag]);
  return tags.find((tag) => current.matches(tag));
}

/** Undefined when either date is missing or the header's is not an HTTP date, and the header must be ignored. */
function modifiedSince(header: string | null, current: Current | undefined): boolean | undefined {
  if (!header || !current?.modified || !/^[A-Z][a-z]+,? .+\d\d:\d\d:\d\d (GMT|\d{4})$/.test(header)) return undefined;
  const since = Date.parse(header.endsWith('GMT') ? header : `${header} GMT`);
  return Number.isNaN(since) ? undefined : Math.floor(current.modified.getTime() / 1000) * 1000 > since;
}

export function hasChanged(): Refusal {
  return new Refusal('precondition-failed', 'Http.changed');
}

/** Refuses with 412. For a GET or HEAD that should be answered with 304, gives the tag that matched, or `*`. */
export function checkPreconditions({ method, headers }: HttpRequest, current: Current | undefined): string | undefined {
  const ifMatch = headers.get('if-match');
  const changed =
    ifMatch === null ? modifiedSince(headers.get('if-unmodified-since'), current) : !matching(ifMatch, current);
  if (changed) throw hasChanged();

  const reading = method === 'GET' || method === 'HEAD';
  const ifNoneMatch = headers.get('if-none-match');
  if (ifNoneMatch === null)
    return reading && modifiedSince(headers.get('if-modified-since'), current) === false ? '*' : undefined;
  const matched = matching(ifNoneMatch, current);
  if (matched !== undefined && !reading) throw new Refusal('precondition-failed', 'Http.exists');
  return matched;
}
