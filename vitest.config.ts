import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** See tests/support/pass.ts. */
const PASS = process.env.TEST_PASS as 'quick' | 'sweep' | undefined;
const WITH_DATABASE = ['tests/{api,core,caldav,server}/**/*.test.ts'];
const SWEEPS = [
  'tests/api/callers/mangled.test.ts',
  'tests/server/commands*.test.ts',
  'tests/{api,core,caldav,server}/**/*.sweep.test.ts',
];
/** Locks, collation, plain SQL, migrations and connections. The sweep runs every other file on Postgres. */
const WHERE_POSTGRES_DIFFERS = [
  'tests/core/{bulk-rows,database,jobs,large-account,prisma,queries,schema,versions}.test.ts',
  'tests/api/{events,guards,items,races}.test.ts',
  'tests/server/release.test.ts',
];

/** For each pass, the files of a project. What the quick pass excludes the sweep includes, and the other way round. */
const FILES = {
  quick: { sqlite: { include: WITH_DATABASE, exclude: SWEEPS }, postgres: { include: WHERE_POSTGRES_DIFFERS } },
  sweep: { sqlite: { include: SWEEPS }, postgres: { include: WITH_DATABASE, exclude: WHERE_POSTGRES_DIFFERS } },
  both: { sqlite: { include: WITH_DATABASE }, postgres: { include: WITH_DATABASE } },
}[PASS ?? 'both'];

function served(name: string, env: Record<string, string>, files: object): TestProjectInlineConfiguration {
  return { extends: true, test: { name, env, ...files, globalSetup: 'tests/support/global-setup.ts' } };
}

const onEngines = Object.entries(FILES).map(([engine, files]) => served(engine, { TEST_ENGINE: engine }, files));
const unit: TestProjectInlineConfiguration = {
  extends: true,
  test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] },
};
// The same route modules, reached through plain `next start`.
const next = served(
  'next',
  { TEST_ENGINE: 'sqlite', TEST_THROUGH_NEXT: '1' },
  { include: ['tests/api/{checklists,items,semantics}.test.ts'] },
);

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 90_000,
    hookTimeout: 120_000,
    // One more than a small machine has cores, since many tests wait for the server's timers.
    maxWorkers: 3,
    // As in the server: optimizing Prisma's WebAssembly costs more than it gives.
    execArgv: ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'],
    isolate: false,
    setupFiles: 'tests/support/between-files.ts',
    expect: { poll: { timeout: 20_000 } },
    projects: [...onEngines, ...{ quick: [unit], sweep: [next], both: [unit, next] }[PASS ?? 'both']],
  },
});
