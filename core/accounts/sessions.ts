import { type Actor, requirePerson, type UserActor } from '@/core/actor';
import { read, type Row, write } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import { newSecret, sha256 } from '@/lib/secrets';
import { DAY, fromNow, hasPassed } from '@/lib/time';
import { safeId } from '@/rules/refs';
import { noteUse } from './last-use';
import { actorFor, type Holder } from './user-actor';

/** A session ends after this long without use. */
const IDLE_LIMIT = 90 * DAY;

export interface Device {
  address: string;
  userAgent: string | null;
  /** The session that this browser holds already. */
  session?: string;
}

export interface Session extends Pick<Row.Session, 'id' | 'userAgent' | 'address' | 'createdAt' | 'lastUsedAt'> {
  current: boolean;
}

/** Returns the secret for the cookie. The caller has established who this is. */
export async function startSession(userId: number, { address, userAgent, session = '' }: Device): Promise<string> {
  const secret = newSecret();
  const data = {
    hash: sha256(secret),
    userId,
    address,
    userAgent: userAgent?.slice(0, 300),
    createdAt: new Date(),
    expiresAt: fromNow(IDLE_LIMIT),
  };
  await write(async (db) => {
    const held = { hash: sha256(session) };
    // Signing in again gives the same row a new secret, so that the browser keeps its notifications.
    if ((await db.session.updateMany({ where: { ...held, userId }, data })).count === 1) return;
    await db.session.deleteMany({ where: held });
    await db.session.create({ data });
  });
  return secret;
}

export async function actorForSession(secret: string): Promise<UserActor | undefined> {
  const [session] = await select<Holder>`
    SELECT s.id AS "credentialId", s."lastUsedAt", s."expiresAt", u.*
    FROM sessions s JOIN users u ON u.id = s."userId" WHERE s.hash = ${sha256(secret)}`;
  if (!session || hasPassed(session.expiresAt)) return undefined;
  const id = session.credentialId;
  noteUse(session.lastUsedAt, (db) =>
    db.session.updateMany({ where: { id }, data: { lastUsedAt: new Date(), expiresAt: fromNow(IDLE_LIMIT) } }),
  );
  return actorFor(session, { via: 'session', credentialId: id });
}

export async function endSession(secret: string): Promise<void> {
  await write((db) => db.session.deleteMany({ where: { hash: sha256(secret) } }));
}

/** Ends an account's sessions, but for one, and whatever it had half done, such as a sign-in that waits for its code. */
export function signOutEverywhere(userId: number, keepSessionId?: number): Promise<void> {
  return write(async (db) => {
    await db.session.deleteMany({ where: { userId, id: { not: keepSessionId } } });
    await db.challenge.deleteMany({ where: { userId } });
  });
}

/** The actor's own comes first, and then the most lately used. */
export async function listSessions(actor: Actor): Promise<Session[]> {
  const { userId, credentialId } = requirePerson(actor);
  const rows = await read((db) =>
    db.session.findMany({
      where: { userId, expiresAt: { gt: new Date() } },
      select: { id: true, userAgent: true, address: true, createdAt: true, lastUsedAt: true },
      orderBy: [{ lastUsedAt: 'desc' }, { id: 'desc' }],
    }),
  );
  return rows
    .map((row) => ({ ...row, current: row.id === credentialId }))
    .sort((one, other) => Number(other.current) - Number(one.current));
}

export async function revokeSession(actor: Actor, id: number): Promise<void> {
  const { userId } = requirePerson(actor);
  const { count } = await write((db) => db.session.deleteMany({ where: { id: safeId(id), userId } }));
  if (count === 0) throw new Refusal('not-found', 'Sessions.endedAlready');
}

export async function revokeOtherSessions(actor: Actor): Promise<void> {
  const { userId, credentialId } = requirePerson(actor);
  await signOutEverywhere(userId, credentialId);
}
