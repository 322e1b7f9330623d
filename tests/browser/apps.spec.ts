import { newCalendar } from '../caldav/support';
import { expect, expectAccessible, test } from '../support/browser';
import { basic, client } from '../support/client';

test('the Apps page gives an address that works, and makes and revokes a feed', async ({ page, user, server }) => {
  await user.newList('Home', [{ itemText: 'Rent', due: '2030-03-01' }]);
  await user.newList('Work', [{ itemText: 'Report', due: '2030-03-02' }]);
  const shown = async (name) =>
    (await page.getByRole('group', { name, exact: true }).locator('code').innerText()).replace(server.url, '');
  await page.goto('/settings/apps');
  await page.getByLabel('Device name').click();
  await page.keyboard.type('Phone\n');
  await expect(page.getByRole('group', { name: 'The password for your app' })).toBeFocused();
  const phone = client(server.url, { authorization: basic(await shown('User name'), await shown('Password')) });
  expect((await phone.send('PROPFIND', await shown('Server address'))).status).toBe(207);
  expect(await user.must('GET', '/api/tokens')).toMatchObject([{ name: 'Phone', scope: 'lists' }]);
  await page.getByText('Thunderbird').click();
  await expect(page.getByText('Find Calendars')).toBeVisible();

  await page.getByLabel('Due items from').selectOption('Home');
  await page.getByRole('button', { name: 'Create address' }).click();
  const feed = await shown('Address for Home');
  expect((await server.nobody.get(feed)).text.match(/(?<=SUMMARY:).*/g)).toEqual(['Rent']);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Revoke Home' }).click();
  await expect(page.getByRole('list', { name: 'Calendar addresses' })).toBeHidden();
  expect((await server.nobody.get(feed)).status).toBe(404);
});

test('what a CalDAV app sends shows on the open list', async ({ page, user }) => {
  const list = await newCalendar(user, ['Milk']);
  await page.goto(`/lists/${list.id}`);
  await expect(page.getByRole('checkbox', { name: 'Milk' })).toBeVisible();
  await list.add('tea', 'SUMMARY:Tea from the phone');
  await expect(page.getByRole('checkbox', { name: 'Tea from the phone' })).toBeVisible();
  await user.must('DELETE', `${list.path}tea.ics`);
  await expect(page.getByRole('checkbox', { name: 'Tea from the phone' })).toBeHidden();
});
