import { expect, expectAccessible, test } from '../support/browser';
import { box, button, dayIn, link, row, rowTexts, storedItems, visit } from '../support/items';
import { typeInto } from '../support/person';

test('Today, Upcoming, a label and Assigned show what is theirs', async ({ page, user }) => {
  test.slow();
  // A zone where it is about noon, so that the day cannot end during the test.
  const offset = new Date().getUTCHours() - 12;
  const timeZone = `Etc/GMT${offset < 0 ? '' : '+'}${offset}`;
  const day = (ahead) => dayIn(ahead, timeZone);
  await user.must('PATCH', '/api/me', { timeZone });
  await user.newList('Old', [{ itemText: 'Archived', due: day(0), labels: ['a/b 100%'] }], { archived: true });
  const list = await user.newList('Home', [
    { itemText: 'Late', due: `${day(-3)}T19:00`, labels: ['a/b 100%'] },
    { itemText: 'Daily', due: day(-5), repeat: 'FREQ=DAILY' },
    { itemText: 'Now', due: day(0), assignee: user.userId },
    { itemText: 'Later', due: day(40) },
  ]);

  await visit(page, '/today');
  await expect(rowTexts(page, 'Overdue')).toHaveText(['Daily', 'Late']);
  await expectAccessible(page);
  await box(page, 'Daily').dblclick();
  await expect(page.getByText('Next: Tomorrow')).toBeVisible();
  await button(page, 'Move all to today').click();
  await typeInto(page.getByLabel('Add an item'), 'New');
  await page.keyboard.press('Enter');
  await expect(rowTexts(page, `Due ${day(0)}`)).toHaveText(['Late', 'Now', 'New']);
  await expect.poll(async () => (await storedItems(user, list))[0].due).toContain(`${day(0)}T19:00`);
  await expect(page.getByRole('link', { name: /^Inbox/ })).toContainText('1');

  await page.getByRole('link', { name: 'Upcoming' }).click();
  await expect(rowTexts(page, `Due ${day(1)}`)).toHaveText(['Daily']);
  await expect(rowTexts(page, `Due ${day(40)}`)).toHaveText(['Later']);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Month' }).click();
  await expect(page.locator(`td[data-day="${day(0)}"]`)).toContainText('LateNowNew');
  await expect(page.getByRole('columnheader').first()).toHaveText('Mon');
  await expectAccessible(page);

  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'a/b 100%' }).click();
  await expect(rowTexts(page)).toHaveText(['Late']);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Assigned to me' }).click();
  await expect(rowTexts(page)).toHaveText(['Now']);
  await expectAccessible(page);
});

test('search finds as you type, whatever the case or accents, and filters', async ({ page, user }) => {
  await user.newList('Words', [
    'Тест',
    { itemText: 'Café', priority: 1 },
    { itemText: 'Lunch', notes: 'the cafe', finished: true },
    '50%',
    '500',
  ]);
  await visit(page, '/search');
  const results = rowTexts(page, 'Results');
  for (const [words, found] of Object.entries({ тест: ['Тест'], '50%': ['50%'], cafe: ['Lunch', 'Café'] })) {
    await typeInto(page.getByRole('searchbox'), words);
    await expect(results).toHaveText(found);
  }
  await page.getByLabel('Status').selectOption('Open');
  await expect(page).toHaveURL(/q=cafe&status=open$/);
  await page.reload();
  await expect(results).toHaveText(['Café']);
  await expectAccessible(page);
});

test.describe('with the browser in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test('days follow the account’s zone and locale, and an all-day item stays on its day', async ({ page, user }) => {
    await user.must('PATCH', '/api/me', { timeZone: 'America/Bogota', locale: 'en-US' });
    const list = await user.newList('Dates', [{ itemText: 'Party', due: '2090-08-08' }]);
    await visit(page, `/lists/${list.checklistId}`);
    await expect(row(page, 'Party')).toContainText('Aug 8, 2090');
    await link(page, 'Party').click();
    await expect(page.getByRole('button', { name: /^Date:/ })).toContainText('Aug 8, 2090');
    await visit(page, '/upcoming?day=2090-08-01');
    await expect(page.locator('td[data-day="2090-08-08"]')).toContainText('Party');
    await expect(page.getByRole('columnheader').first()).toHaveText('Sun');

    // 20:00 in New York is the next day in UTC and in Tokyo.
    await user.must('PATCH', '/api/me', { timeZone: 'America/New_York' });
    await page.clock.setFixedTime(new Date('2090-08-08T20:00:00-04:00'));
    await visit(page, `/lists/${list.checklistId}`);
    await page.getByRole('link', { name: 'Today 1 open', exact: true }).click();
    await expect(rowTexts(page, 'Due 2090-08-08')).toHaveText(['Party']);
    await expect(page.getByText('Overdue')).toHaveCount(0);
  });
});
