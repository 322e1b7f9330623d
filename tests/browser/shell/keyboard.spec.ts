import { expect, expectAccessible, test } from '@/tests/support/browser';
import { walkTo } from '@/tests/support/person';
import { button, expectSaid, field, rows, title, visit } from './site';

test('the palette goes to lists, finds items and runs the page’s commands', async ({ page, user }) => {
  const { checklistItems } = await user.newList('Café', [{ itemText: 'Grind beans', finished: true }]);
  const ask = async (text, option) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(text);
    await expect(page.getByRole('option', { selected: true })).toHaveText(option);
  };
  await visit(page, '/');
  await ask('cafe', 'Café');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Café');

  await ask('untick', /Untick all/);
  await page.keyboard.press('Enter');
  await expectSaid(page, 'Unticked 1 item');
  await page.keyboard.press('Control+z');
  await expectSaid(page, 'Undone');

  await ask('beans', 'Search for “beans”');
  await page.getByRole('option', { name: /Grind beans/ }).click();
  await expect(page).toHaveURL(new RegExp(`[/=]${checklistItems[0].checklistItemId}$`));
});

test('single keys navigate, stay out of fields, and can be turned off', async ({ page, user: _user }) => {
  await visit(page, '/trash');
  await page.keyboard.type('gl');
  await expect(title(page)).toHaveText('All lists');
  await page.keyboard.type('Ngs?');
  await expect(field(page, 'Name')).toHaveValue('gs?');
  await page.keyboard.press('Escape');
  await page.keyboard.type('q');
  await expect(title(page)).toHaveText('Inbox');
  await expect(page.locator('[data-quick-add]')).toBeFocused();
  await page.keyboard.press('Escape');

  await page.keyboard.type('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Use single-key shortcuts' }).uncheck();
  await page.keyboard.press('Escape');
  await page.keyboard.type('N');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a menu works by keys alone, and hands the focus back', async ({ page, user }) => {
  await user.newList('Shop');
  await visit(page, '/');
  await walkTo(button(page, 'Menu for Shop'));
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowUp');
  await expect(button(page, 'Delete list')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Menu for Shop')).toBeFocused();
  await expect(rows(page, 'Your lists')).toHaveCount(1);
});
