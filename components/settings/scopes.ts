import type { Token } from '@/core/accounts/tokens';

export const SCOPE_NAMES: Record<Token['scope'], string> = {
  lists: 'Lists and items',
  read: 'Read only',
  write: 'Full access',
};

export const SCOPES_HINT = `“${SCOPE_NAMES.lists}” is enough for most apps and scripts. “${SCOPE_NAMES.write}” can also share your lists and, for an admin, make and delete accounts.`;
