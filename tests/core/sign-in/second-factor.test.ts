import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { createInvitation, createResetLink, updateAccount } from '@/core/accounts/admin';
import { resetPassword } from '@/core/accounts/profile';
import { signUp } from '@/core/accounts/registration';
import * as authenticator from '@/core/accounts/second-factor/authenticator';
import { resetSecondFactors } from '@/core/accounts/second-factor/clear';
import { signInWithCode } from '@/core/accounts/second-factor/code-step';
import { stepOf } from '@/core/accounts/second-factor/totp';
import { actorForSession, startSession } from '@/core/accounts/sessions';
import { admit, signIn } from '@/core/accounts/sign-in';
import { actorForToken, createToken } from '@/core/accounts/tokens';
import { waysIn } from '@/core/accounts/ways-in';
import { findUserByName } from '@/core/user-names';
import { write } from '@/lib/database';
import { basic, client, PASSWORD } from '@/tests/support/client';
import { scratchFolder } from '@/tests/support/databases';
import { ROOT } from '@/tests/support/server';
import { useDatabase, useServer } from '@/tests/support/suite';
import { account, device, proof, turnOnTwoStep, whoIs, winners, wrongProof } from './cast';

const DATABASE_URL = await useDatabase();
const server = await useServer({ DATABASE_URL });
const admin = await account(true);

async function guarded() {
  const user = await account();
  const firstStep = async (from = device) => ((await signIn(user.name, PASSWORD, from)) as any).awaitingCode;
  const enter = async (code, from = device) => signInWithCode(await firstStep(from), code, from);
  return { ...user, ...(await turnOnTwoStep(user.actor)), firstStep, enter };
}

const passOf = ({ path }) => path.split('=')[1];

test('codes are those of RFC 6238, and hold for one step either way', async () => {
  const at = (seconds, code = '081804') => stepOf(code, 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', seconds * 1000);
  const steps = await Promise.all([-60, -30, 0, 30, 60].map((off) => at(1111111109 + off)));
  expect(steps).toEqual([undefined, 37037036, 37037036, 37037036, undefined]);
  expect(await at(1111111109, ' ０８１ 804')).toBe(37037036);
  for (const odd of ['', '81804', '0818040', 'ééé', '08180é']) expect(await at(1111111109, odd)).toBeUndefined();
});

describe('turning it on and off', () => {
  test('needs the password, then a code from the same session, and signs out other devices', async () => {
    const { id, name, actor, session } = await account();
    const other = await startSession(id, device);
    await expect(authenticator.beginAuthenticator(actor, wrongProof)).rejects.toThrow('not your current password');
    await expect(authenticator.enableAuthenticator(actor, '123456')).rejects.toThrow('expired');
    await authenticator.beginAuthenticator(actor, proof);
    expect(await authenticator.authenticatorSetUp((await actorForSession(other))!)).toBeUndefined();
    await expect(authenticator.enableAuthenticator(actor, '12345')).rejects.toThrow('not right');
    expect(await signIn(name, PASSWORD, device)).toHaveProperty('session');

    await turnOnTwoStep(actor);
    expect([await whoIs(session), await whoIs(other)]).toEqual([name, undefined]);
    await expect(authenticator.beginAuthenticator(actor, proof)).rejects.toThrow('on already');
    await expect(authenticator.disableAuthenticator(actor, wrongProof)).rejects.toThrow('not your current password');
    await authenticator.disableAuthenticator(actor, proof);
    expect(await waysIn(actor)).toMatchObject({ authenticator: false, recoveryCodes: 0 });
    expect(await signIn(name, PASSWORD, device)).toHaveProperty('session');
  });

  test('a token cannot, even with the password', async () => {
    const { actor } = await guarded();
    const token = (await actorForToken((await createToken(actor, { name: 'script' })).secret))!;
    for (const change of ['beginAuthenticator', 'disableAuthenticator', 'renewRecoveryCodes']) {
      await expect(authenticator[change](token, proof)).rejects.toThrow('A token cannot');
    }
  });

  test('an admin clears a lost factor, with their own password; nobody else can', async () => {
    const { id, name, session } = await guarded();
    await expect(resetSecondFactors((await account()).actor, id, proof)).rejects.toThrow('Only an admin');
    await expect(resetSecondFactors(admin.actor, id, wrongProof)).rejects.toThrow('not your current password');
    await resetSecondFactors(admin.actor, id, proof);
    expect(await whoIs(session)).toBeUndefined();
    expect(await signIn(name, PASSWORD, device)).toHaveProperty('session');
  });

  test('the command clears it only when told to', async () => {
    const { name } = await guarded();
    async function setPassword(...flags) {
      const args = [join(ROOT, 'dist/main.js'), 'user', 'password', name, ...flags];
      const run = promisify(execFile)(process.execPath, args, { cwd: scratchFolder(), env: { DATABASE_URL } as any });
      run.child.stdin!.end('another horse\n');
      return (await run).stdout;
    }
    expect(await setPassword()).toContain('--reset-second-factor');
    expect(await signIn(name, 'another horse', device)).toHaveProperty('awaitingCode');
    await setPassword('--reset-second-factor');
    expect(await signIn(name, 'another horse', device)).toHaveProperty('session');
  });
});

describe('codes', () => {
  test('work once, also when requests race', async () => {
    const { name, firstCode, nextCode, recoveryCodes, firstStep, enter, actor } = await guarded();
    await expect(enter(firstCode)).rejects.toThrow('has been used');
    for (const code of [nextCode, recoveryCodes[0]]) {
      // From several addresses, so that they do not wait in one line.
      expect(await winners([1, 2, 3, 4].map((n) => enter(code, { ...device, address: `192.0.2.1${n}` })))).toBe(1);
    }
    const once = await firstStep();
    const race = [1, 2].map((n) => signInWithCode(once, recoveryCodes[n]!, { ...device, address: `192.0.2.2${n}` }));
    expect(await winners(race)).toBe(1);
    expect((await waysIn(actor)).recoveryCodes).toBe(8);
    expect(await whoIs(await enter(` ${recoveryCodes[3]!.toUpperCase().replaceAll('-', ' ')}`))).toBe(name);
  });

  test('recovery codes are the account’s own, and new ones replace them', async () => {
    const [alice, bob] = [await guarded(), await guarded()];
    await expect(alice.enter(bob.recoveryCodes[0])).rejects.toThrow('not right');
    await expect(authenticator.renewRecoveryCodes(alice.actor, wrongProof)).rejects.toThrow('not your current');
    const fresh = await authenticator.renewRecoveryCodes(alice.actor, proof);
    await expect(alice.enter(alice.recoveryCodes[0])).rejects.toThrow('not right');
    expect(await whoIs(await alice.enter(fresh[0]))).toBe(alice.name);
  });

  test('share the count of failures with passwords', async () => {
    const { name, nextCode, firstStep } = await guarded();
    const waiting = await firstStep();
    await expect(signIn(name, 'wrong horse', device)).rejects.toThrow('do not match');
    for (let n = 0; n < 9; n++) await expect(signInWithCode(waiting, 'wrong', device)).rejects.toThrow('not right');
    await expect(signInWithCode(waiting, nextCode, device)).rejects.toThrow('Too many');
    await expect(firstStep()).rejects.toThrow('Too many');
  });

  test('cannot be guessed from many addresses, and a recovery code still lets the owner in', async () => {
    const { name, firstCode, nextCode, recoveryCodes, enter } = await guarded();
    for (let n = 0; n < 20; n++) {
      await expect(enter(firstCode, { ...device, address: `198.51.100.${n}` })).rejects.toThrow('not right');
    }
    await expect(enter(nextCode)).rejects.toThrow('Too many');
    expect(await whoIs(await enter(recoveryCodes[0]))).toBe(name);
  });
});

describe('no way round it', () => {
  test('HTTP Basic takes a token, and answers the right password just as it does a wrong one', async () => {
    const { name, actor, firstStep } = await guarded();
    const { secret: token } = await createToken(actor, { name: 'phone' });
    const knock = async (secret, method, path, who = name) => {
      const { status, text, body } = await client(server.url, { authorization: basic(who, secret) }).send(method, path);
      return { status, text: body?.detail ?? text };
    };
    for (const [method, path] of [
      ['GET', '/api/me'],
      ['PROPFIND', '/dav/'],
    ]) {
      const refused = await knock(PASSWORD, method, path);
      expect(refused).toEqual({ status: 401, text: expect.stringContaining('two-step sign-in needs a token') });
      expect(await knock('wrong horse', method, path)).toEqual(refused);
      expect(await knock('wrong horse', method, path, 'admin')).toEqual(refused);
    }
    for (let n = 0; n < 6; n++) expect((await knock(PASSWORD, 'GET', '/api/me')).status).toBe(401);
    expect((await knock(PASSWORD, 'GET', '/api/me')).status).toBe(429);
    expect((await knock(token, 'GET', '/api/me')).status).toBe(200);
    expect((await knock(token, 'PROPFIND', '/dav/')).status).not.toBe(401);
    // A device that keeps sending the password has not locked its owner out.
    expect(await firstStep({ ...device, address: '127.0.0.1' })).toBeDefined();
  });

  test('an event stream that was opened with the password ends', async () => {
    const { name, actor } = await account();
    const stream = await fetch(`${server.url}/api/events`, { headers: { authorization: basic(name) } });
    expect(stream.status).toBe(200);
    await turnOnTwoStep(actor);
    await stream.text();
  });

  test('a sign-in that was checked just before it was turned on gets no session', async () => {
    const { name, actor } = await account();
    const checked = (await findUserByName(name))!;
    await turnOnTwoStep(actor);
    await expect(admit(checked, device)).rejects.toThrow('just changed');
  });

  test('the first step is no session, and lapses with time or with the account', async () => {
    const { id, nextCode, firstStep } = await guarded();
    const late = await firstStep();
    expect(await whoIs(late)).toBeUndefined();
    await write((db) => db.challenge.updateMany({ where: { userId: id }, data: { expiresAt: new Date() } }));
    await expect(signInWithCode(late, nextCode, device)).rejects.toThrow('expired');
    const waiting = await firstStep();
    await updateAccount(admin.actor, id, { disabled: true });
    await expect(signInWithCode(waiting, nextCode, device)).rejects.toThrow('expired');
  });

  test('a reset link and an invitation leave it in place', async () => {
    const { id, name, nextCode, firstStep } = await guarded();
    const withOldPassword = await firstStep();
    await resetPassword(passOf(await createResetLink(admin.actor, id)), 'another horse');
    await expect(signInWithCode(withOldPassword, nextCode, device)).rejects.toThrow('expired');
    expect(Object.keys(await signIn(name, 'another horse', device))).toEqual(['awaitingCode']);
    const invitation = passOf(await createInvitation(admin.actor));
    await expect(signUp({ name: name.toUpperCase(), password: PASSWORD }, invitation)).rejects.toThrow('taken');
  });
});
