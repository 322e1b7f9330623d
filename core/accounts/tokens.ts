import { z } from 'zod';
import { type Actor, requirePerson, TOKEN_SCOPES, type UserActor } from '@/core/actor';
import { visibleChecklist } from '@/core/checklists/access';
import { because, check, filledText, futureDate } from '@/core/values';
import { read, type Row, write } from '@/lib/database';
import { select } from '@/lib/database/sql';
import { Refusal } from '@/lib/errors';
import { newSecret, sha256 } from '@/lib/secrets';
import { hasPassed } from '@/lib/time';
import { requireTarget } from '@/rules/operations/finding';
import { type Ref, safeId } from '@/rules/refs';
import { noteUse } from './last-use';
import { actorFor, type Holder } from './user-actor';

export const TOKEN_PREFIX = 'tlt_';
export const tokenName = filledText(100);
export const tokenScope = z.enum(TOKEN_SCOPES, because('Accounts.badScope'));

export interface Token extends Omit<Row.Token, 'hash' | 'userId' | 'scope'> {
  scope: z.infer<typeof tokenScope>;
}

export interface NewToken {
  name: string;
  scope?: Token['scope'];
  checklist?: Ref | null;
  expiresAt?: Date | null;
}

function toToken({ hash, userId, scope, ...token }: Row.Token): Token {
  return { ...token, scope: scope as Token['scope'] };
}

export async function listTokens(actor: Actor): Promise<Token[]> {
  const { userId } = requirePerson(actor);
  return (await read((db) => db.token.findMany({ where: { userId }, orderBy: { id: 'asc' } }))).map(toToken);
}

/** Only a hash is kept, so this is the one time that the secret is known. */
export async function createToken(
  actor: Actor,
  { name, scope = 'write', checklist, expiresAt }: NewToken,
): Promise<Token & { secret: string }> {
  const { userId } = requirePerson(actor);
  check({ name: [tokenName, name], scope: [tokenScope, scope], expiresAt: [futureDate, expiresAt] });
  const secret = newSecret(TOKEN_PREFIX);
  return write(async (db) => {
    const checklistId = checklist == null ? null : requireTarget(await visibleChecklist(actor, checklist)).id;
    const row = await db.token.create({ data: { hash: sha256(secret), userId, name, scope, checklistId, expiresAt } });
    return { ...toToken(row), secret };
  });
}

export async function revokeToken(actor: Actor, id: number): Promise<void> {
  const { userId } = requirePerson(actor);
  const { count } = await write((db) => db.token.deleteMany({ where: { id: safeId(id), userId } }));
  if (count === 0) throw new Refusal('not-found', 'Accounts.noSuchToken');
}

export async function actorForToken(secret: string): Promise<UserActor | undefined> {
  const [token] = await select<Holder & Pick<Row.Token, 'scope' | 'checklistId'>>`
    SELECT t.id AS "credentialId", t."lastUsedAt", t."expiresAt", t.scope, t."checklistId", u.*
    FROM tokens t JOIN users u ON u.id = t."userId" WHERE t.hash = ${sha256(secret)}`;
  if (!token || hasPassed(token.expiresAt)) return undefined;
  const { credentialId: id, scope, checklistId } = token;
  noteUse(token.lastUsedAt, (db) => db.token.updateMany({ where: { id }, data: { lastUsedAt: new Date() } }));
  return actorFor(token, {
    via: 'token',
    credentialId: id,
    readOnly: scope !== 'write' && scope !== 'lists',
    listsOnly: scope === 'lists',
    onlyChecklistId: checklistId,
  });
}
