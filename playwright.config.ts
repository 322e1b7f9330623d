import { defineConfig } from '@playwright/test';
import { PASS } from './tests/support/pass';

const later = PASS === 'quick' ? [/@sweep|@postgres|pass axe|sign-in[\\/]/] : [];

export default defineConfig<object, { engine: string }>({
  testDir: 'tests/browser',
  tsconfig: 'tests/tsconfig.json',
  globalSetup: './tests/support/global-setup.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Many tests wait for timers. The full Chromium costs too much for a third.
  workers: PASS === 'quick' ? 3 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // The service worker downloads the whole build, so only the tests of it allow it.
  use: { locale: 'en-GB', timezoneId: 'Europe/London', actionTimeout: 30_000, serviceWorkers: 'block' },
  projects: [
    { name: 'sqlite', use: { engine: 'sqlite' }, grepInvert: [/@postgres/, ...later] },
    { name: 'postgres', use: { engine: 'postgres' }, grep: /@both|@postgres/, grepInvert: later },
  ],
});
