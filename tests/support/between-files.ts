// A worker serves many files, so that Node and the packages load once. This gives each the product's modules afresh.
import { afterAll, vi } from 'vitest';

const environment = { ...process.env };

afterAll(() => {
  vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs().resetModules();
  for (const name of Object.keys(process.env)) if (!(name in environment)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, environment);
  // What lib/singleton.ts keeps.
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (key.description?.startsWith('ticklist.')) Reflect.deleteProperty(globalThis, key);
});
