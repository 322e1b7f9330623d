import type { UserActor } from '@/core/actor';
import type { Row } from '@/lib/database';

type Credential = Pick<UserActor, 'via'> &
  Partial<Pick<UserActor, 'credentialId' | 'readOnly' | 'listsOnly' | 'onlyChecklistId'>>;

/** An account, joined to the session or token that was presented. */
export interface Holder extends Row.User {
  credentialId: number;
  lastUsedAt: Date | null;
  expiresAt: Date | null;
}

/** A disabled account is nobody, whatever it presents. */
export function actorFor(user: Row.User, credential: Credential): UserActor | undefined {
  if (user.disabled) return undefined;
  const { id: userId, name: userName, admin, timeZone, locale, inboxId } = user;
  return {
    kind: 'user',
    userId,
    userName,
    admin,
    timeZone,
    locale,
    inboxId,
    accountVersion: user.version,
    readOnly: false,
    listsOnly: false,
    onlyChecklistId: null,
    ...credential,
  };
}
