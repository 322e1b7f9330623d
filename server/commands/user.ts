import { accountNamed, addAccount, allAccounts, removeAccount, replacePassword } from '@/core/operator/accounts';
import { withDatabase } from './open';
import { ask, readPassword, say } from './terminal';

export function add(name: string, { admin = false }: { admin?: boolean }): Promise<void> {
  const work = async (): Promise<void> => {
    const made = await addAccount({ name, password: await readPassword() }, admin);
    say(`Added ${made.name}${made.admin ? ', an admin' : ''}.`);
  };
  return withDatabase(work, { create: true });
}

export function list({ json }: { json?: boolean }): Promise<void> {
  return withDatabase(async () => {
    const accounts = await allAccounts();
    if (json)
      return say(JSON.stringify(accounts.map(({ id, name, ...rest }) => ({ userId: id, userName: name, ...rest }))));
    const width = accounts.reduce((widest, { name }) => Math.max(widest, name.length), 'NAME'.length);
    const line = (id: string, name: string, joined: string, role: string): void =>
      say([id.padEnd(4), name.padEnd(width), joined.padEnd(10), role].join('  '));
    line('ID', 'NAME', 'JOINED', 'ROLE');
    for (const { id, name, createdAt, admin, disabled } of accounts) {
      const role = `${admin ? 'admin' : 'user'}${disabled ? ' (disabled)' : ''}`;
      line(String(id), name, createdAt.toISOString().slice(0, 10), role);
    }
  });
}

export function password(name: string, { resetSecondFactor = false }: { resetSecondFactor?: boolean }): Promise<void> {
  return withDatabase(async () => {
    const user = await accountNamed(name);
    await replacePassword(user, await readPassword(), resetSecondFactor);
    say(`Set the password of ${user.name}, and ended their sessions.`);
    if (resetSecondFactor) say('Turned off their two-step sign-in, and removed their passkeys.');
    else if (user.totpSecret) say('They still need their two-step code. If it is lost, add --reset-second-factor.');
  });
}

export function remove(name: string, { yes }: { yes?: boolean }): Promise<void> {
  return withDatabase(async () => {
    const user = await accountNamed(name);
    if (!yes && process.stdin.isTTY) {
      const [answer = ''] = await ask([`Delete ${user.name} and their private lists for good? [y/N] `]);
      if (!/^y(es)?$/i.test(answer.trim())) throw new Error('Nothing was deleted.');
    }
    await removeAccount(user);
    say(`Removed ${user.name}.`);
  });
}
