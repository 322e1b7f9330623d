import { expect, test } from '../support/browser';
import { basic, client } from '../support/client';
import { newDatabase, query } from '../support/databases';
import { sidebarLink, unsaved } from '../support/device';
import { expectStored, rowTexts, storedItems, visit } from '../support/items';
import { tap } from '../support/person';
import { openFixture, putStorage, releases } from '../support/releases';
import { startServer } from '../support/server';

for (const release of releases()) {
  test(`what ${release} left in a browser opens offline, and is sent once @both`, async ({ page, context, engine }) => {
    const DATABASE_URL = await newDatabase(engine);
    const { checklistId, cookies, storage } = await openFixture(`${release}/browser`, DATABASE_URL);
    // However long ago it was recorded, the upgrade comes before these have run out.
    for (const table of ['sessions', 'replays']) {
      const later = Date.parse('2200-01-01');
      const [{ expiresAt }] = await query(DATABASE_URL, `SELECT "expiresAt" FROM ${table}`);
      const value = typeof expiresAt === 'number' ? later : `'${new Date(later).toISOString()}'`;
      await query(DATABASE_URL, `UPDATE ${table} SET "expiresAt" = ${value}`);
    }
    const server = await startServer({ DATABASE_URL });
    const ann = client(server.url, { authorization: basic('ann') });
    await context.addCookies(cookies.map((cookie) => ({ ...cookie, url: server.url })));
    await page.goto(`${server.url}/alive`);
    await putStorage(page, storage);

    await context.route('**/api/**', (route) => route.abort());
    await page.goto(`${server.url}/offline`);
    await expect(page.getByRole('heading', { name: 'All lists' })).toBeVisible();
    await tap(sidebarLink(page, 'Shopping'));
    await expect(rowTexts(page)).toHaveText(['eggs', 'tea', 'jam', 'Bins', 'once', 'rice']);

    await context.unrouteAll();
    await visit(page, `${server.url}/lists/${checklistId}`);
    await expectStored(ann, { checklistId }, ['milk ✓', 'eggs', 'tea', 'jam', 'Bins', 'once', '-rice']);
    await expect.poll(async () => (await storedItems(ann, { checklistId }))[1].notes).toBe('Free **range** — 卵');
    const [, , , , bins, , rice] = await storedItems(ann, { checklistId });
    expect(bins.due).toBe('2090-03-13');
    expect(await ann.must('GET', `/api/checklistitems/${bins.checklistItemId}/completions`)).toHaveLength(1);
    expect(rice).toMatchObject({ due: '2090-03-09', labels: ['food'], priority: 1 });
    expect(await ann.texts(checklistId + 1)).toEqual(['mow', 'string']);
    await tap(unsaved(page).getByText('1 change could not be saved'));
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/^(long ){499}long$/);
    await server.stop();
  });
}
