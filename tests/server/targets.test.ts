// RFC 9112, section 3.2.
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { useServer } from '@/tests/support/suite';

const server = await useServer();
const { checklistId } = await server.admin.newList('Home');

/** Always to the test's own server: `target` is only what the request line says. */
function ask(method, target, body?) {
  return new Promise<{ status: number; text: string }>((resolve, reject) => {
    request(server.url, { method, path: target, headers: server.admin.headers, agent: false }, async (incoming) =>
      resolve({ status: incoming.statusCode!, text: await text(incoming) }),
    )
      .on('error', reject)
      .end(body);
  });
}

test('an absolute target reaches the API and CalDAV, with its query', async () => {
  expect(JSON.parse((await ask('GET', `${server.url}/checklists?meta=true`)).text)[0].meta.role).toBe('owner');
  expect((await ask('PROPFIND', `HTTP://todo.test/dav/`)).status).toBe(207);
  expect((await ask('PROPFIND', `http://todo.test`)).status).toBe(207);
});

test('its host stands in for the Host header, and its scheme is not believed', async () => {
  const made = await ask('POST', `https://todo.test:8080/api/checklists/${checklistId}/links`, '{"role":"viewer"}');
  expect(JSON.parse(made.text).url).toMatch(/^http:\/\/todo\.test:8080\/s\//);
});

test.each(['ftp://todo.test/alive', 'http:///alive', 'http://todo.test:99999/alive', '*'])(
  'GET %s is 400',
  async (target) => {
    expect((await ask('GET', target)).status).toBe(400);
  },
);

test('a target with a password is refused, and the password is not logged', async () => {
  expect((await ask('GET', 'http://admin:hunter22@todo.test/api/with-password')).status).toBe(400);
  await expect.poll(server.output).toContain('/api/with-password');
  expect(server.output()).not.toContain('hunter22');
});

test('OPTIONS can ask about the server as a whole', async () => {
  expect((await ask('OPTIONS', '*')).status).toBe(204);
});
