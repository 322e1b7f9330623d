import { expect, expectAccessible, test } from '../support/browser';
import { button, link, row, storedItems, visit } from '../support/items';
import { typeInto } from '../support/person';

test('a duration is chosen, typed and cleared, with a signal or without', async ({ page, user }) => {
  const list = await user.newList('Home', ['Mow']);
  const stored = () => expect.poll(async () => (await storedItems(user, list))[0].duration);
  const facts = row(page, 'Mow').locator('.item-facts');
  await visit(page, `/lists/${list.checklistId}`);
  await expect(facts).toHaveCount(0);
  await link(page, 'Mow').click();
  const durations = page.getByRole('group', { name: 'Duration' });
  const other = durations.getByLabel('Other duration');

  await button(durations, '1h').click();
  await stored().toBe(60);
  await typeInto(other, 'ages');
  await page.keyboard.press('Enter');
  await expect(durations.getByRole('alert')).toContainText('was not understood');
  await expect(other).toHaveValue('ages');
  await expectAccessible(page);

  await page.context().setOffline(true);
  await typeInto(other, '1h 30m');
  await page.keyboard.press('Enter');
  await expect(facts).toContainText('1h 30m');
  await expect(durations.getByRole('alert')).toHaveCount(0);
  await page.context().setOffline(false);
  await stored().toBe(90);

  await durations.getByRole('button', { pressed: true }).click();
  await expect(facts).toHaveCount(0);
  await stored().toBeUndefined();
  await page.goto(`/lists/${list.checklistId}/activity`);
  await expect(page.getByText('changed the duration of').first()).toBeVisible();
});
