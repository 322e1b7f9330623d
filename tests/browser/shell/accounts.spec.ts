import { expect, expectAccessible, test } from '@/tests/support/browser';
import { basic, client, PASSWORD } from '@/tests/support/client';
import { newDatabase } from '@/tests/support/databases';
import { startServer } from '@/tests/support/server';
import { button, choose, expectSaid, field, fill, link, rows, title, visit, withAndWithoutScript } from './site';

const NO_ADMIN = { ADMIN_USER: '', ADMIN_PASSWORD: '' };

withAndWithoutScript((script) => {
  test('the first visit makes the admin; from the network it needs the logged link', async ({ page, engine }) => {
    // It starts a server of its own.
    test.slow();
    const settings = { ...NO_ADMIN, DATABASE_URL: await newDatabase(engine), TRUST_PROXY: script ? '0' : '1' };
    const fresh = await startServer(settings);
    try {
      await visit(page, fresh.url, script);
      if (script) await expectAccessible(page);
      else {
        await expect(title(page)).toHaveText('Open your set-up link');
        await page.goto(fresh.url + /\/setup\?pass=[\w-]+/.exec(fresh.output())![0]);
      }
      await fill(page, { 'User name': 'Zoë', Password: 'short' }, 'Create account');
      await expectSaid(page, 'Must be at least 8 characters.');
      await expect(field(page, 'User name')).toHaveValue('Zoë');
      await fill(page, { Password: PASSWORD }, 'Create account');
      await expect(page.getByRole('heading', { name: 'Start with a list' })).toBeVisible();
      await page.goto(`${fresh.url}/admin`);
      await expect(rows(page, 'Accounts')).toHaveText([/Zoë.*Admin/]);
      await page.goto(`${fresh.url}/setup`);
      await expect(title(page)).toHaveText('All lists');
    } finally {
      await page.close();
      await fresh.stop();
    }
  });

  test('signing in returns to the page that was asked for, and signing out ends the session', async ({
    page,
    server,
  }) => {
    const { name } = await server.newUser();
    await visit(page, '/trash', script);
    await fill(page, { 'User name': name, Password: 'wrong horse' }, 'Sign in');
    await expectSaid(page, 'That name and password do not match.');
    await expect(field(page, 'User name')).toHaveValue(name);
    await expect(field(page, 'Password')).toHaveValue('');
    await fill(page, { Password: PASSWORD }, 'Sign in');
    await expect(title(page)).toHaveText('Trash');

    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
    expect((await server.nobody.get('/api/me', { cookie })).status).toBe(200);
    await choose(page, `Account: ${name}`, 'Sign out');
    await expect(title(page)).toHaveText('Sign in to Ticklist');
    expect((await server.nobody.get('/api/me', { cookie })).status).toBe(401);
  });

  test('an admin invites, resets a password, disables and deletes @sweep', async ({ page, context, server }) => {
    const name = `guest-${Date.now()}`;
    const status = async (password) =>
      (await client(server.url, { authorization: basic(name, password) }).get('/api/me')).status;
    const asAdmin = async (path) => {
      await context.clearCookies();
      await visit(page, path, script);
      await fill(page, { 'User name': 'admin', Password: PASSWORD }, 'Sign in');
    };
    const followNewLink = async (noun) => {
      await button(page, `Create ${noun} link`).click();
      const url = await page.getByRole('main').locator('code').innerText();
      await context.clearCookies();
      await visit(page, url, script);
      if (script) await expectAccessible(page);
      return url;
    };

    await asAdmin('/admin');
    const invitation = await followNewLink('invitation');
    await fill(page, { 'User name': 'ADMIN', Password: PASSWORD }, 'Create account');
    await expectSaid(page, 'That name is taken.');
    await fill(page, { 'User name': name, Password: PASSWORD }, 'Create account');
    await expect(title(page)).toHaveText('All lists');
    expect((await page.goto('/admin'))!.status()).toBe(404);
    await page.goto(invitation);
    await expect(title(page)).toHaveText('This invitation no longer works');

    const { userId } = await client(server.url, { authorization: basic(name) }).must('GET', '/api/me');
    await asAdmin(`/admin/accounts/${userId}`);
    await followNewLink('reset');
    await fill(page, { 'New password': 'battery staple' }, 'Change password');
    await expectSaid(page, 'Your password is changed.');
    expect([await status(PASSWORD), await status('battery staple')]).toEqual([401, 200]);

    await asAdmin(`/admin/accounts/${userId}`);
    await button(page, 'Make an admin').click();
    await expectSaid(page, `${name} is now an admin`);
    await button(page, 'Disable account').click();
    await expect(button(page, 'Enable account')).toBeVisible();
    expect(await status('battery staple')).toBe(401);
    await button(page, 'Delete account').click();
    await button(page, 'Delete for good').click();
    await expect(link(page, 'Manage admin')).toBeVisible();
    await expect(link(page, `Manage ${name}`)).toHaveCount(0);

    await button(page, 'Create invitation link').click();
    const revoked = await page.getByRole('main').locator('code').innerText();
    await button(page, 'Revoke invitation').last().click();
    await expectSaid(page, 'Invitation revoked');
    await page.goto(revoked);
    await expect(title(page)).toHaveText('This invitation no longer works');
  });
});

test('the admin page takes HTTP Basic, from an admin only', async ({ server }) => {
  const page = await server.admin.get('/admin');
  expect([page.status, page.text.includes('Invitations')]).toEqual([200, true]);
  const refused = await (await server.newUser()).get('/admin');
  expect([refused.status, refused.text.includes('Invitations')]).toEqual([404, false]);
});

test('sign-in never leads to another site', async ({ page, server }) => {
  await visit(page, '/sign-in?next=//localhost/elsewhere');
  await fill(page, { 'User name': (await server.newUser()).name, Password: PASSWORD }, 'Sign in');
  await expect(page).toHaveURL(`${server.url}/`);
});
