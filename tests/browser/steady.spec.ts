// Nothing moves under a finger, and nothing covers a control.
import { expect, expectAccessible, test } from '../support/browser';
import { box, button, dayIn, expectStored, link, row, rowTexts, visit } from '../support/items';
import { coveredControls, fingerOn, PHONE, placeOf, tap, tapAt } from '../support/person';

async function share(server, user, items) {
  const bob = await server.newUser('bob');
  const list = await user.newList('Shopping', items);
  await user.must('POST', `/api/checklists/${list.checklistId}/members`, { userName: bob.name, role: 'editor' });
  const path = (at) => `/api/checklistitems/${list.checklistItems[at].checklistItemId}`;
  return { bob, list, path };
}

test('far down a list, a row that goes from above the screen moves nothing', async ({ page, user, server }) => {
  const { bob, list, path } = await share(
    server,
    user,
    Array.from({ length: 60 }, (_, index) => `Item ${index}`),
  );
  await visit(page, `/lists/${list.checklistId}`);
  await page.mouse.move(600, 300);
  await page.mouse.wheel(0, 900);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(900);
  const place = await placeOf(box(page, 'Item 28'));
  await page.mouse.move(place.x, place.y);
  await page.mouse.down();
  for (const at of [3, 25]) await bob.must('DELETE', path(at));
  await expect(rowTexts(page)).toHaveCount(58);
  await page.mouse.up();
  await expect(box(page, 'Item 28')).toBeChecked();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a partner’s tick stays in its place for a while, with their name', async ({ page, user, server }) => {
    const { bob, list, path } = await share(server, user, ['milk', 'eggs', 'tea', 'jam']);
    await visit(page, `/lists/${list.checklistId}`);
    const tea = await placeOf(box(page, 'tea'));
    await bob.must('PATCH', path(0), { finished: true });
    await expect(row(page, 'milk')).toContainText(`Ticked by ${bob.name}`);
    await expect(box(page, 'milk')).toBeChecked();
    await tapAt(page, tea);
    await expectStored(user, list, ['milk ✓', 'eggs', 'tea ✓', 'jam']);
    await expectAccessible(page);
    await expect(rowTexts(page)).toHaveText(['eggs', 'jam']);
  });

  test('so does a repeating item in Today, and two people’s ticks do not cancel', async ({ page, user, server }) => {
    const daily = { itemText: 'Cat', due: dayIn(0), repeat: 'FREQ=DAILY' };
    const { bob, list, path } = await share(server, user, [daily, { itemText: 'Post', due: dayIn(0) }]);
    await visit(page, '/today');
    const { x, y } = await placeOf(box(page, 'Post'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (const at of [0, 1]) await bob.must('PATCH', path(at), { finished: true });
    for (const name of ['Cat', 'Post']) await expect(box(page, name)).toBeChecked();
    await page.mouse.up();
    await expect(row(page, 'Cat')).toContainText(`Ticked by ${bob.name}`);
    await expect(page.getByText('Nothing due today')).toBeVisible();
    await expectStored(user, list, ['Cat', 'Post ✓']);
  });

  test('rows that others add, move or delete wait for the finger to lift', async ({ page, user, server }) => {
    const { bob, list, path } = await share(server, user, ['milk', 'eggs', 'tea', 'jam']);
    await visit(page, `/lists/${list.checklistId}`);
    const [first, tea] = [await placeOf(box(page, 'milk')), await placeOf(box(page, 'tea'))];
    const finger = await fingerOn(page);
    await finger.down(tea);
    await bob.must('DELETE', path(0));
    await expect(box(page, 'milk')).toHaveCount(0);
    expect(await placeOf(box(page, 'tea'))).toEqual(tea);
    await bob.must('PATCH', path(1), { after: list.checklistItems[3].checklistItemId });
    await bob.must('POST', '/api/checklistitems', { itemText: 'rice', checklist: list.checklistId, after: null });
    await expect(rowTexts(page)).toHaveText(['rice', 'tea', 'jam', 'eggs']);
    expect(await placeOf(box(page, 'tea'))).toEqual(tea);
    await finger.move({ x: tea.x + 60, y: tea.y });
    await finger.up();
    await expect.poll(() => placeOf(box(page, 'rice'))).toEqual(first);
    await expect.poll(async () => (await placeOf(box(page, 'tea'))).y).toBe(first.y + 44);
  });

  for (const count of [12, 13, 14, 30]) {
    test(`with ${count} rows, no toast or notice covers a control`, async ({ page, user, server }) => {
      const items = Array.from({ length: count }, (_, index) => `Item ${index}`);
      const { bob, list, path } = await share(server, user, items);
      await visit(page, `/lists/${list.checklistId}`);
      await tap(box(page, 'Item 1'));
      await expect(button(page, 'Undo')).toBeVisible();
      await expect.poll(() => coveredControls(page), { timeout: 5000 }).toEqual([]);
      await bob.must('PATCH', path(0), { assignee: user.userId });
      await expect(button(page, 'Dismiss Item 0')).toBeVisible();
      await expect.poll(() => coveredControls(page), { timeout: 5000 }).toEqual([]);
    });
  }

  test('the note of unsent changes covers no control, on a list or in the details', async ({ page, user, context }) => {
    await visit(page, `/lists/${(await user.newList('A list with rather a long name', ['a', 'b'])).checklistId}`);
    await tap(link(page, 'a'));
    await tap(button(page, 'Close details'));
    await context.setOffline(true);
    await tap(box(page, 'b'));
    await expect(page.getByRole('status', { name: 'Saving' })).toContainText('1 change not saved');
    await expect.poll(() => coveredControls(page), { timeout: 5000 }).toEqual([]);
    await tap(link(page, 'a'));
    await expect(button(page, 'Close details')).toBeVisible();
    await expect.poll(() => coveredControls(page), { timeout: 5000 }).toEqual([]);
  });
});
