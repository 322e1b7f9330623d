import { expect, signIn, test } from '@/tests/support/browser';
import { basic, PASSWORD } from '@/tests/support/client';
import { button, expectSaid, field, fill, rows, title, visit, withAndWithoutScript } from './site';

withAndWithoutScript((script) => {
  test('time zone and date format', async ({ page, user }) => {
    await visit(page, '/settings', script);
    await field(page, 'Time zone').selectOption('America/Bogota');
    await field(page, 'Date format').selectOption('de');
    await button(page, 'Save').click();
    await expectSaid(page, 'Settings saved');
    await expect(page.getByText(/For you it is now \p{L}+, \d+\. /u)).toBeVisible();
    await expect(field(page, 'Time zone')).toHaveValue('America/Bogota');
    expect(await user.must('GET', '/api/me')).toMatchObject({ timeZone: 'America/Bogota', locale: 'de' });
  });

  test('a token is shown once, keeps to its limits, and can be revoked', async ({ page, user, server }) => {
    const { checklistId } = await user.newList('Shop');
    await user.newList('Private');
    await visit(page, '/settings/tokens', script);
    await field(page, 'Access').selectOption('Read only');
    await field(page, 'List').selectOption('Shop');
    await field(page, 'Expires').selectOption('In a week');
    await fill(page, { Name: ' ' }, 'Create token');
    await expectSaid(page, 'Must not be empty.');
    await fill(page, { Name: 'Fridge' }, 'Create token');
    const secret = await page.getByRole('group', { name: 'Token', exact: true }).locator('code').innerText();
    await expect(
      page.getByText(`curl -H "Authorization: Bearer ${secret}" ${server.url}/api/checklists`),
    ).toBeVisible();

    const fridge = server.bearer(secret);
    expect((await fridge.get('/api/checklists')).body.map((list) => list.title)).toEqual(['Shop']);
    expect((await fridge.post('/api/checklistitems', { itemText: 'x', checklist: checklistId })).status).toBe(403);
    await visit(page, '/settings/tokens', script);
    expect(await page.content()).not.toContain(secret);
    await expect(rows(page, 'Tokens')).toHaveText([/Fridge.*Read only.*Expires.*Only “Shop”/]);
    await button(page, 'Revoke Fridge').click();
    await expectSaid(page, 'Token revoked');
    expect((await fridge.get('/api/checklists')).status).toBe(401);
  });

  test('the token offered first is for lists, and opens no page and no form', async ({ page, user, server }) => {
    const { checklistId } = await user.newList('Shop');
    await visit(page, '/settings/tokens', script);
    await field(page, 'Name').click();
    await page.keyboard.type('Phone\n');
    const secret = await page.getByRole('group', { name: 'Token', exact: true }).locator('code').innerText();
    await expect(rows(page, 'Tokens')).toHaveText([/Phone.*Lists and items/]);
    const phone = server.bearer(secret);
    expect(await phone.texts(checklistId)).toEqual([]);
    const share = `/lists/${checklistId}/share`;
    expect((await phone.get(share)).headers.get('location')).toMatch(/^\/sign-in/);

    await visit(page, share, script);
    await page.setExtraHTTPHeaders(phone.headers);
    await button(page, 'Create link').click();
    await expect(title(page)).toHaveText('Sign in to Ticklist');
    expect(await user.must('GET', `/api/checklists/${checklistId}/links`)).toEqual([]);
  });

  test('changing the password and deleting the account both need the password', async ({ page, user, server }) => {
    const status = async () =>
      (await server.nobody.get('/api/me', { authorization: basic(user.name, 'battery staple') })).status;
    await visit(page, '/settings/account', script);
    await fill(page, { 'Current password': 'wrong horse', 'New password': 'battery staple' }, 'Change password');
    await expectSaid(page, 'That is not your current password.');
    await fill(page, { 'Current password': PASSWORD, 'New password': 'battery staple' }, 'Change password');
    await expectSaid(page, 'Password changed.');

    await button(page, 'Delete my account').click();
    await fill(page, { 'Your password': PASSWORD }, 'Delete for good');
    await expectSaid(page, 'That is not your current password.');
    expect(await status()).toBe(200);
    await fill(page, { 'Your password': 'battery staple' }, 'Delete for good');
    await expect(title(page)).toHaveText('Sign in to Ticklist');
    expect(await status()).toBe(401);
  });
});

test.describe('in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo', locale: 'ja-JP' });

  test('a new account takes its zone and locale from the browser', async ({ page, server }) => {
    const user = await server.newUser();
    await signIn(page, user.name);
    await expect.poll(() => user.must('GET', '/api/me')).toMatchObject({ timeZone: 'Asia/Tokyo', locale: 'ja-JP' });
  });
});
