import { afterAll } from 'vitest';
import { newDatabase } from './databases';
import { startSeededServer } from './server';

export const onPostgres = process.env.TEST_ENGINE === 'postgres';

/** One server for a test file: `const server = await useServer()`. */
export async function useServer(settings?: Record<string, string>) {
  const starting = startSeededServer(settings);
  afterAll(async () => void (await (await starting).stop()));
  return starting;
}

/** Points this process's own database module at a new database, for tests that call `core/` or `lib/` directly. */
export async function useDatabase() {
  const { closeDatabase } = await import('@/lib/database');
  afterAll(closeDatabase);
  return (process.env.DATABASE_URL = await newDatabase());
}
