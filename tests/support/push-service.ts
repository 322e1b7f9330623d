import { createDecipheriv, createECDH, createPublicKey, hkdfSync, randomBytes, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** RFC 8291 and RFC 8188, from the browser's side, using nothing of the sender's library. */
function decrypt(body: Buffer, { curve, auth }) {
  const [salt, senderKey, record] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  const derive = (secret, salt, info, length) => Buffer.from(hkdfSync('sha256', secret, salt, info, length));
  const keyInfo = Buffer.concat([Buffer.from('WebPush: info\0'), curve.getPublicKey(), senderKey]);
  const material = derive(curve.computeSecret(senderKey), auth, keyInfo, 32);
  const cipher = createDecipheriv(
    'aes-128-gcm',
    derive(material, salt, 'Content-Encoding: aes128gcm\0', 16),
    derive(material, salt, 'Content-Encoding: nonce\0', 12),
  ).setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([cipher.update(record.subarray(0, -16)), cipher.final()]);
  return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
}

/** RFC 8292: the sender's key and claims, if the signature is right. */
function sender(authorization) {
  const [, signed, signature, publicKey] = /^vapid t=([\w-]+\.[\w-]+)\.([\w-]+), k=([\w-]+)$/.exec(authorization)!;
  const point = Buffer.from(publicKey, 'base64url');
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString('base64url'));
  const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const sound = verify(
    null,
    Buffer.from(signed),
    { key, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'base64url'),
  );
  return sound && { publicKey, ...JSON.parse(Buffer.from(signed.split('.')[1], 'base64url').toString()) };
}

/** A push service on loopback. Each `newBrowser()` has keys of its own, and keeps what reached it, decrypted. */
export async function startPushService() {
  const browsers = new Map();
  const server = createServer(async (request, response) => {
    const browser = browsers.get(request.url);
    const body = await buffer(request);
    browser.requests += 1;
    if (browser.hangs) return;
    const from = sender(request.headers.authorization);
    if (browser.refusesSubject(from.sub)) return void response.writeHead(403).end('{"reason":"BadJwtToken"}');
    if (browser.status === 201) {
      browser.messages.push(decrypt(body, browser));
      browser.last = { bytes: body.length, headers: request.headers, sender: from };
    }
    response.writeHead(browser.status, browser.headers).end(browser.body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as any).port}`;

  function newBrowser() {
    const [curve, auth, path] = [createECDH('prime256v1'), randomBytes(16), `/push/${browsers.size}`];
    const keys = { p256dh: curve.generateKeys('base64url'), auth: auth.toString('base64url') };
    const browser = {
      curve,
      auth,
      subscription: { endpoint: origin + path, expirationTime: null, keys },
      status: 201,
      headers: {},
      body: '',
      hangs: false,
      refusesSubject: (_subject: string) => false,
      requests: 0,
      messages: [] as any[],
      last: undefined as any,
      titles: () => browser.messages.map(({ title }) => title),
    };
    browsers.set(path, browser);
    return browser;
  }
  return { origin, newBrowser };
}
