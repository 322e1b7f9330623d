import { useEffect, useState } from 'react';
import { t } from '@/lib/messages';
import { toast } from './toast';
import { dropHeldKeys } from './type-ahead';

export interface Part<Module> {
  loaded?: Module;
  /** Resolves with undefined if it cannot be fetched, and tries again when it is next asked for. */
  load(): Promise<Module | undefined>;
}

const parts: Part<unknown>[] = [];

/** Code that is fetched when it is first needed. */
export function onDemand<Module>(fetchIt: () => Promise<Module>): Part<Module> {
  let loading: Promise<Module | undefined> | undefined;
  const part: Part<Module> = {
    load: () =>
      (loading ??= fetchIt().then(
        (module) => (part.loaded = module),
        () => (loading = undefined),
      )),
  };
  parts.push(part);
  return part;
}

/** Where no service worker will hold them, as on plain HTTP, they must be fetched while there is still a signal. */
export async function fetchAllParts(): Promise<void> {
  for (const part of parts) await part.load();
}

export function sayUnavailable(): void {
  dropHeldKeys();
  toast(t('Common.notLoaded'), { topic: 'unavailable' });
}

/** The module, once it is wanted and has arrived. `onFailure` must be the same function each time. */
export function usePart<Module>(part: Part<Module>, wanted: boolean, onFailure?: () => void): Module | undefined {
  const [arrived, setArrived] = useState<Module>();
  useEffect(() => {
    if (wanted) void part.load().then((module) => (module ? setArrived(module) : onFailure?.()));
  }, [part, wanted, onFailure]);
  return wanted ? (arrived ?? part.loaded) : undefined;
}
