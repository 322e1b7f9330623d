import { expect, test } from 'vitest';
import { ADDRESS_HEADER, isCrossSite, ownServer } from '@/lib/caller';
import { config, readConfig } from '@/lib/config';
import { establishCaller, headersOf } from '@/server/forwarding';

ownServer.running = true;

/** What the server makes of a request from the proxy at 10.0.0.1. `sent` has no "x-forwarded-" in its names. */
function seen(sent: Record<string, string>, more = {}, settings: Record<string, string> = { TRUST_PROXY: '1' }) {
  Object.assign(config(), readConfig({ LOG_LEVEL: 'silent', ...settings }));
  const forwarded = Object.fromEntries(Object.entries(sent).map(([name, value]) => [`x-forwarded-${name}`, value]));
  const headers = { host: 'todo.example.org', ...forwarded, ...more };
  const request: any = { headers, socket: { remoteAddress: '::ffff:10.0.0.1' } };
  const { origin } = establishCaller(request);
  return { origin, address: headers[ADDRESS_HEADER], crossSite: isCrossSite(headersOf(request)) };
}

test.each([
  ['198.51.100.9, 192.0.2.1', '192.0.2.1'],
  ['192.0.2.1:50123', '192.0.2.1'],
  ['[2001:DB8::1]:50123', '2001:db8::1'],
  ['[2001:db8::1]', '2001:db8::1'],
  ['2001:db8::1:80', '2001:db8::1:80'],
  ['::FFFF:192.0.2.1', '192.0.2.1'],
  ['192.0.2.1, unknown', '10.0.0.1'],
  ['', '10.0.0.1'],
])('X-Forwarded-For: %s is %s', (header, address) => {
  expect(seen({ for: header }).address).toBe(address);
});

test.each([
  [{ RENDER: 'true' }, '192.0.2.1, 198.51.100.2, 10.1.1.1', { 'cf-connecting-ip': '192.0.2.1' }],
  [{ RENDER: 'true' }, '203.0.113.6, 192.0.2.1, 198.51.100.2', { 'cf-connecting-ip': '192.0.2.1' }],
  [{ RENDER: 'true' }, '192.0.2.1', {}],
  [{ RENDER: 'true', TRUST_PROXY: '2' }, '192.0.2.1, 10.1.1.1', { 'cf-connecting-ip': '203.0.113.6' }],
  [{ FLY_APP_NAME: 'todo' }, '203.0.113.6, 192.0.2.1, 198.51.100.2', {}],
  [{ RAILWAY_ENVIRONMENT_ID: '1' }, '198.51.100.2', { 'x-real-ip': '192.0.2.1' }],
  [{ DYNO: 'web.1' }, '192.0.2.1', { 'x-real-ip': '203.0.113.6', 'cf-connecting-ip': '203.0.113.6' }],
  [{ CLIENT_IP_HEADER: 'X-Real-IP' }, '203.0.113.6', { 'x-real-ip': '192.0.2.1' }],
])('with %o the client is found in %s and %o', (settings, header, more) => {
  expect(seen({ for: header }, more, settings).address).toBe('192.0.2.1');
});

test('nothing is believed of a proxy that is not trusted', () => {
  const sent = { for: '192.0.2.1', host: 'other.example.org', port: '8443', proto: 'https' };
  expect(seen(sent, { 'cf-connecting-ip': '192.0.2.1' }, { RENDER: 'true', TRUST_PROXY: '0' })).toMatchObject({
    address: '10.0.0.1',
    origin: 'http://todo.example.org',
  });
  expect(() => readConfig({ TRUST_PROXY: '0', CLIENT_IP_HEADER: 'X-Real-IP' })).toThrow('TRUST_PROXY is 0');
});

test.each([
  [{ proto: 'HTTPS' }, 'https://todo.example.org'],
  [{ proto: 'https', host: 'b.example.org:443' }, 'https://b.example.org'],
  [{ host: 'a.example.org, b.example.org:8080', port: '9090' }, 'http://b.example.org:8080'],
  [{ host: '' }, 'http://todo.example.org'],
  [{ host: '(null)' }, 'http://todo.example.org'],
  [{ proto: 'https', port: '8443' }, 'https://todo.example.org:8443'],
  [{ host: '[fd00::1]', port: '8080' }, 'http://[fd00::1]:8080'],
  [{ proto: 'https', port: '80' }, 'https://todo.example.org'],
  [{ port: '99999' }, 'http://todo.example.org'],
])('%o is at %s', (sent, origin) => {
  expect(seen(sent).origin).toBe(origin);
});

// On plain HTTP a browser sends Origin and no Sec-Fetch-Site.
test.each([
  ['http://todo.example.org:8080', false],
  ['http://todo.example.org', false],
  ['http://todo.example.org:9090', true],
  ['http://other.example.org:8080', true],
])('behind a proxy on port 8080, a form from %s is from another site: %s', (origin, crossSite) => {
  expect(seen({ port: '8080' }, { origin }).crossSite).toBe(crossSite);
});
