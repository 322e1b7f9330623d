// The second step of signing in.
import { findChallenge, takeChallenge } from '@/core/accounts/challenges';
import { type Device, startSession } from '@/core/accounts/sessions';
import { codeGuessesAt, guessesFrom, throttled } from '@/core/accounts/throttle';
import { read, type Row, write } from '@/lib/database';
import { invalid, Refusal } from '@/lib/errors';
import { spendRecoveryCode } from './recovery-codes';
import { asTotpCode, stepOf } from './totp';

function expired(): Refusal {
  return new Refusal('unauthenticated', 'Accounts.signInExpired');
}

async function waitingUser(awaitingCode: string): Promise<Row.User | null> {
  const id = (await findChallenge('code', awaitingCode))?.userId;
  return id ? read((db) => db.user.findFirst({ where: { id, disabled: false, totpSecret: { not: null } } })) : null;
}

export async function isAwaitingCode(awaitingCode: string): Promise<boolean> {
  return (await waitingUser(awaitingCode)) !== null;
}

/** The step only ever rises, so a code that was seen over a shoulder, or an older one, is no use. */
async function spendStep({ id, totpSecret }: Row.User, totpStep: number): Promise<boolean> {
  const where = { id, totpSecret, totpStep: { lt: totpStep } };
  return (await write((db) => db.user.updateMany({ where, data: { totpStep } }))).count === 1;
}

/** Takes a code from the app or a recovery code. Returns the new session's secret. */
export async function signInWithCode(awaitingCode: string, code: string, device: Device): Promise<string> {
  const user = await waitingUser(awaitingCode);
  if (!user?.totpSecret) throw expired();
  const { id, name, totpSecret } = user;

  // One write, so that a code is spent only if it gives a session.
  const enter = (spend: () => Promise<boolean>): Promise<string | undefined> =>
    write(async () => {
      if (!(await spend())) return undefined;
      if (!(await takeChallenge('code', awaitingCode))) throw expired();
      return startSession(id, device);
    });
  const withApp = (): Promise<string | undefined> =>
    throttled(codeGuessesAt(id), async () => {
      const step = await stepOf(code, totpSecret);
      return step === undefined ? undefined : enter(() => spendStep(user, step));
    });
  // A recovery code is too long to guess, so it still lets the owner in while someone else is guessing.
  const withRecoveryCode = (): Promise<string | undefined> => enter(() => spendRecoveryCode(id, code));

  const session = await throttled(guessesFrom(name, device.address), asTotpCode(code) ? withApp : withRecoveryCode);
  if (!session) throw invalid('/code', 'TwoStep.wrongCode');
  return session;
}
