// Text that is being typed about items stays on the device, key by key, until it has been entered.
import { storageName } from '@/sync/device-storage';
import { readLocal, writeLocal } from '@/sync/local';
import type { Account } from '@/sync/types';

const FIELDS_KEPT = 30;

const nameFor = (account: Account): string => `typed ${storageName(account)}`;
const allKept = (account: Account): [field: string, text: string][] => readLocal(nameFor(account)) ?? [];

export function keptText(account: Account, field: string): string | undefined {
  return new Map(allKept(account)).get(field);
}

/** Undefined forgets it. */
export function keepText(account: Account, field: string, text: string | undefined): void {
  const kept = allKept(account).filter(([name]) => name !== field);
  if (text !== undefined) kept.push([field, text]);
  writeLocal(nameFor(account), kept.length > 0 ? kept.slice(-FIELDS_KEPT) : undefined);
}

export function forgetTyped(account: Account): void {
  writeLocal(nameFor(account), undefined);
}
