// What each release left behind, in tests/fixtures/releases: its databases, and what it kept in a browser.
import type { Page } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { query } from './databases';
import { ROOT } from './server';

export const RELEASES = join(ROOT, 'tests/fixtures/releases');
export const releases = () => readdirSync(RELEASES);
export const databaseFile = (engine) => (engine === 'sqlite' ? 'sqlite.db.gz' : 'postgres.sql.gz');

/** Fills an empty database from a folder of fixtures, and gives the notes that were recorded with it. */
export async function openFixture(folder: string, url: string) {
  const engine = url.startsWith('file:') ? 'sqlite' : 'postgres';
  const read = (name) => readFileSync(join(RELEASES, folder, name));
  const contents = gunzipSync(read(databaseFile(engine)));
  if (engine === 'sqlite') writeFileSync(url.slice('file:'.length), contents);
  else await query(url, String(contents));
  return JSON.parse(String(read(`${engine}.json`)));
}

/** The site's localStorage and IndexedDB as JSON, in which a Map is `{ $map: entries }`. */
export async function storageOf(page: Page) {
  const text = await page.evaluate(async () => {
    const done = (request) => new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const databases: unknown[] = [];
    for (const { name, version } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name!));
      const tables = {};
      for (const table of db.objectStoreNames) {
        const store = db.transaction(table).objectStore(table);
        const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
        tables[table] = keys.map((key, at) => [key, values[at]]);
      }
      db.close();
      databases.push({ name, version, tables });
    }
    const all = { local: { ...localStorage }, databases };
    return JSON.stringify(all, (_, value) => (value instanceof Map ? { $map: [...value] } : value));
  });
  return JSON.parse(text);
}

/** Puts back what `storageOf` gave. The page must be on the site, and run none of its script. */
export function putStorage(page: Page, storage) {
  return page.evaluate(async (text) => {
    const { local, databases } = JSON.parse(text, (_, value) => (value?.$map ? new Map(value.$map) : value));
    Object.assign(localStorage, local);
    for (const { name, version, tables } of databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const [table, rows] of Object.entries<any>(tables)) {
          const store = request.result.createObjectStore(table);
          for (const [key, value] of rows) store.put(value, key);
        }
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    }
  }, JSON.stringify(storage));
}
