// Dialogs, menus and sheets: where the focus goes, and the ways to close them.
import { expect, test } from '../support/browser';
import { box, button, link, visit } from '../support/items';
import { PHONE, press, tap, tapAt } from '../support/person';

const dialog = (page) => page.getByRole('dialog');
const focused = (page) => page.locator(':focus');

test('every dialog that a key opens takes the focus, and gives it back', async ({ page, user }) => {
  await visit(page, `/lists/${(await user.newList('Home', ['Bins'])).checklistId}`);
  await press(page, 'j');
  const cases = [
    ['Control+k', 'combobox', 'Escape'],
    ['Control+k', 'combobox', 'Control+k'],
    ['N', 'textbox', 'Escape'],
    ['d', 'textbox', 'Escape'],
    ['r', 'textbox', 'Escape'],
    ['m', 'textbox', 'Escape'],
    ['.', 'button', 'Escape'],
    ['?', 'button', 'Escape'],
  ] as const;
  for (const [opens, role, closes] of cases) {
    await press(page, opens);
    await expect(dialog(page).getByRole(role).first(), opens).toBeFocused();
    await press(page, closes);
    await expect(dialog(page)).toHaveCount(0);
    await expect(link(page, 'Bins'), `${opens} ${closes}`).toBeFocused();
  }
});

test('when the focused control goes away, the focus stays near', async ({ page, user }) => {
  const list = await user.newList('Home', [{ itemText: 'Bins', labels: ['chores'], notes: 'Green' }, 'Post']);
  await visit(page, `/lists/${list.checklistId}`);
  await tap(box(page, 'Post'));
  await tap(button(page, 'Undo'));
  await expect(page.locator('[data-rows]').locator(focused(page))).toHaveCount(1);
  await tap(link(page, 'Bins'));
  await tap(page.getByRole('button', { name: /^#chores/ }));
  await expect(page.getByRole('complementary')).toBeFocused();
  await press(page, 'Escape');
  await expect(link(page, 'Bins')).toBeFocused();
});

test('the shortcuts can be turned off where storage is refused', async ({ page, user: _user }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await visit(page, '/today');
  await press(page, '?');
  const option = page.getByRole('checkbox', { name: 'Use single-key shortcuts' });
  await option.scrollIntoViewIfNeeded();
  await tap(option);
  await press(page, 'Escape N');
  await expect(dialog(page)).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('Back closes the date sheet first, then the details, then leaves', async ({ page, user }) => {
    const path = `/lists/${(await user.newList('Home', ['Bins'])).checklistId}`;
    await visit(page, '/today');
    await tap(button(page, 'Open navigation'));
    await tap(page.getByRole('link', { name: 'Home' }));
    await tap(link(page, 'Bins'));
    const openSheet = async () => {
      await tap(page.getByRole('button', { name: /^Date/ }));
      await expect(dialog(page)).toBeVisible();
    };
    await openSheet();
    await page.goBack();
    await expect(dialog(page)).toHaveCount(0);
    await expect(page.getByRole('complementary')).toBeVisible();

    // A sheet that was closed by a choice leaves no step behind.
    await openSheet();
    await tap(page.getByRole('button', { name: /^Tomorrow/ }));
    await expect(page.getByRole('button', { name: /^Date/ })).toContainText('Tomorrow');
    await page.goForward();
    await page.waitForFunction(() => !history.state.picker);
    await page.goBack();
    await expect(page).toHaveURL(path);
    await expect(page.getByRole('complementary')).toHaveCount(0);

    await tap(button(page, 'List menu'));
    await tap(button(page, 'Export'));
    await page.goBack();
    await expect(page).toHaveURL('/today');
    await expect(dialog(page)).toHaveCount(0);
  });

  test('a tap outside closes a menu also where the browser does not, as before iOS 18.3', async ({ page, user }) => {
    await visit(page, `/lists/${(await user.newList('Home', ['Bins'])).checklistId}`);
    await page.evaluate(() =>
      document.querySelectorAll<HTMLElement>('.menu').forEach((one) => (one.popover = 'manual')),
    );
    const { x, y } = (await box(page, 'Bins').boundingBox())!;
    await tap(button(page, 'List menu'));
    await expect(button(page, 'Delete list')).toBeVisible();
    await tapAt(page, { x: x + 20, y: y + 20 });
    await expect(button(page, 'Delete list')).toBeHidden();
    await expect(box(page, 'Bins')).not.toBeChecked();
  });

  test('without popovers, as on iOS 16, a polyfill is fetched and menus work', async ({ page, user }) => {
    const path = `/lists/${(await user.newList('Home', ['Bins'])).checklistId}`;
    const polyfills: string[] = [];
    page.on('response', async (response) => {
      const text = response.url().endsWith('.js') ? await response.text().catch(() => '') : '';
      if (text.includes('popoverTargetElement must be')) polyfills.push(response.url());
    });
    await visit(page, path);
    await tap(button(page, 'List menu'));
    await expect(button(page, 'Delete list')).toBeVisible();
    expect(polyfills).toEqual([]);

    // Such a browser knows neither the API, nor the selector, nor that a popover is hidden.
    await page.addInitScript(() => {
      for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
        Reflect.deleteProperty(HTMLElement.prototype, name);
      for (const name of ['popoverTargetElement', 'popoverTargetAction'])
        Reflect.deleteProperty(HTMLButtonElement.prototype, name);
      for (const owner of [Document.prototype, Element.prototype]) {
        for (const name of ['querySelector', 'querySelectorAll', 'matches', 'closest']) {
          const own = owner[name];
          owner[name] &&= function (selector) {
            return own.call(this, selector.replace(/(?<!\\):popover-open/g, ':unknown'));
          };
        }
      }
    });
    await page.route('**/*.css', async (route) => {
      const css = (await (await route.fetch()).text()).replace(/(?<!\\):popover-open/g, ':unknown');
      await route.fulfill({ contentType: 'text/css', body: `@layer ua{[popover]:not(dialog){display:block}}${css}` });
    });
    await visit(page, path);
    await expect(button(page, 'Delete list')).toBeHidden();
    await expect.poll(() => polyfills).toHaveLength(1);
    await page.waitForFunction(() => 'showPopover' in document.body);
    await tap(button(page, 'List menu'));
    await tap(button(page, 'Export'));
    await expect(button(page, 'Delete list')).toBeHidden();
    await tap(button(dialog(page), 'Close'));
    await tap(button(page, 'Open navigation'));
    await tapAt(page, { x: 380, y: 400 });
    await expect(page.getByRole('navigation', { name: 'Main' })).toBeHidden();
    await tap(button(page, 'Open navigation'));
    await tap(page.getByRole('link', { name: 'Today' }));
    await expect(page).toHaveURL('/today');
  });
});
