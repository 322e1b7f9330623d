// Each test fails when an upgrade of Next moves something that lib/next-internals.ts relies on.
import { readFileSync } from 'node:fs';
import * as next from '../../lib/next-internals';
import { expect, test } from '../support/browser';
import { button, link, visit } from './shell/site';

test('a navigation and a form action are marked as we expect', async ({ page, user: _user }) => {
  await visit(page, '/trash');
  const navigating = page.waitForRequest((request) => new URL(request.url()).pathname === '/import');
  await page.getByRole('button', { name: /^Account/ }).click();
  await link(page, 'Import and export').click();
  const navigation = await navigating;
  expect(navigation.headers()).toHaveProperty([next.NAVIGATION_HEADER]);
  expect(next.withoutCacheKey(navigation.url())).toMatch(/\/import$/);

  const html = await (await visit(page, '/settings')).text();
  expect(html).toContain(`name="${next.ACTION_FIELD}`);
  const posting = page.waitForRequest((request) => request.method() === 'POST' && request.url().endsWith('/settings'));
  await button(page, 'Save').click();
  expect((await posting).headers()).toHaveProperty([next.ACTION_HEADER]);
});

test('the empty page of a 404 has its id, and the metadata that says its language', async ({ page, user: _user }) => {
  const html = await (await page.request.get('/lists/999999/share')).text();
  expect(html).toContain(`<html id="${next.EMPTY_PAGE_ID}"`);
  expect(html.split('</head>')[0]).toContain('<meta name="language" content="en"');
});

test('the router leaves alone a step that has its own state', async ({ page, user: _user }) => {
  await visit(page, '/trash');
  const before = await page.evaluate(() => history.state);
  expect(Object.keys(before)).not.toEqual([]);
  // Were it routed, Next would replace the state, or load the page again on the way back.
  await page.evaluate(`(${next.pushUnroutedStep})({ ours: true }); window.samePage = true`);
  expect(await page.evaluate(() => history.state)).toEqual({ ...before, ours: true });
  await page.goBack();
  await page.goForward();
  expect(await page.evaluate('window.samePage')).toBe(true);
});

test('form actions still read the origin and the host from where we put them', () => {
  const source = readFileSync('node_modules/next/dist/server/app-render/action-handler.js', 'utf8');
  expect(source).toContain(`process.env.${next.OWN_ORIGIN_VARIABLE}`);
  expect(source).toContain(`headers['${next.TRUSTED_HOST_HEADER}']`);
});
