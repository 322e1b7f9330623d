import { LRUCache } from 'lru-cache';
import { isWriting } from '@/lib/database';
import { singleton } from '@/lib/singleton';
import type { Checklist } from './access';

interface Options<T> {
  name: string;
  /** The most that is kept, in the units of `sizeOf`. */
  maxSize: number;
  sizeOf(value: T): number;
}

type Remember<T> = (checklist: Checklist, work: () => Promise<T>, variant?: string) => Promise<T>;

/**
 * Remembers what was worked out from a list's items until the list's version changes. Callers read the list afresh and
 * before its items, so what they get is never older than the version that they hold, on any instance.
 */
export function byVersion<T>({ name, maxSize, sizeOf }: Options<T>): Remember<T> {
  const kept = singleton(name, () => new LRUCache<string, { stamp: string; value: T }>({ maxSize }));
  return async ({ id, version, updatedAt }, work, variant = '') => {
    // A write sees versions that may never be committed.
    if (isWriting()) return work();
    const [key, stamp] = [`${id} ${variant}`, `${version} ${updatedAt.getTime()}`];
    const known = kept.get(key);
    if (known?.stamp === stamp) return known.value;
    const value = await work();
    kept.set(key, { stamp, value }, { size: 1 + sizeOf(value) });
    return value;
  };
}
