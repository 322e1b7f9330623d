import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '../support/browser';
import { PASSWORD } from '../support/client';
import { typeInto } from '../support/person';

test.use({ javaScriptEnabled: false });

test('forms work behind a proxy that rewrites Host and forbids referrers', async ({ server, page }) => {
  const proxy = createServer((incoming, outgoing) => {
    const headers = { ...incoming.headers, host: new URL(server.url).host };
    const onward = request(server.url + incoming.url, { method: incoming.method, headers }, (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode!, { ...answer.headers, 'referrer-policy': 'no-referrer' }));
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;

  await page.goto(`${url}/sign-in?next=/trash`);
  await typeInto(page.getByLabel('User name'), 'admin');
  await typeInto(page.getByLabel('Password'), PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${url}/trash`);
  proxy.close().closeAllConnections();
});
