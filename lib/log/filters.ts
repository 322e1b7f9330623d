import type { Config } from '@/lib/config';
import { MAX_LOGGED_BYTES, parseBody, type RawBody } from './bodies';
import { redactor } from './redact';

export interface RequestEntry {
  method: string;
  /** With the query. */
  path: string;
  status: number;
  durationMs: number;
  /** Of the answer's body, as sent. */
  bytes: number;
  requestId: string;
  /** What was received, until `parseBodies` replaces it with `body`. */
  raw?: RawBody;
  body?: unknown;
}

/** Changes an entry, or drops it by giving undefined. */
export type LogFilter = (entry: RequestEntry) => RequestEntry | undefined | Promise<RequestEntry | undefined>;

export function chain(...filters: LogFilter[]): LogFilter {
  return async (first) => {
    let entry: RequestEntry | undefined = first;
    for (const filter of filters) entry &&= await filter(entry);
    return entry;
  };
}

function skipPaths(prefixes: string[]): LogFilter {
  return (entry) => (prefixes.some((prefix) => entry.path.startsWith(prefix)) ? undefined : entry);
}

const skipEmptyAndLongBodies: LogFilter = (entry) => {
  const length = entry.raw?.bytes.length ?? 0;
  return length > 0 && length <= MAX_LOGGED_BYTES ? entry : { ...entry, raw: undefined };
};

const parseBodies: LogFilter = async ({ raw, ...entry }) => ({ ...entry, body: raw && (await parseBody(raw)) });

function redact(names: string[]): LogFilter {
  const { text, value } = redactor(names);
  return (entry) => ({ ...entry, path: text(entry.path), body: value(entry.body) });
}

/** Redaction comes last, so that it sees whatever the others add. */
export function requestFilters(settings: Config['log']): LogFilter {
  const bodies = settings.bodies ? [skipEmptyAndLongBodies, parseBodies] : [];
  return chain(skipPaths(settings.skip), ...bodies, redact(settings.redact));
}
