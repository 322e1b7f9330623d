import type { Page } from '@playwright/test';
import { expect, test } from '@/tests/support/browser';
import { typeInto } from '@/tests/support/person';

/** Declares the same tests twice: with JavaScript, and without. */
export function withAndWithoutScript(declare: (script: boolean) => void) {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(javaScriptEnabled ? 'with script' : 'without script', () => {
      test.use({ javaScriptEnabled, contextOptions: { reducedMotion: 'reduce' } });
      declare(javaScriptEnabled);
    });
  }
}

/** Opens a page and, with script, waits until it has hydrated: Next then adds its announcer. */
export async function visit(page: Page, path, script = true) {
  const response = await page.goto(path);
  if (script) await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  return response!;
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true }).filter({ visible: true });
export const rows = (page: Page, name) =>
  page.getByRole('main').getByRole('list', { name, exact: true }).getByRole('listitem');
export const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Main' });
export const title = (page: Page) => page.getByRole('heading', { level: 1 });

export async function choose(page: Page, menu, item) {
  await button(page, menu).click();
  await page.locator('.menu:popover-open .menu-item').filter({ hasText: item }).click();
}

export async function fill(scope, values: Record<string, string>, submit) {
  for (const [label, value] of Object.entries(values)) await typeInto(field(scope, label), value);
  await button(scope, submit).click();
}

/** A toast, a notice or a field's fault. */
export async function expectSaid(page: Page, text) {
  await expect(
    page.locator('.toast, [role=status], [role=alert]').filter({ hasText: text, visible: true }).first(),
  ).toBeVisible();
}

export async function undo(page: Page, said) {
  await button(page.locator('.toast, [role=status]').filter({ hasText: said }), 'Undo').click();
  await expectSaid(page, 'Undone');
}
