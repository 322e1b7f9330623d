import type { Token } from '@/core/accounts/tokens';
import type { PlainKey } from '@/lib/messages';

export const SCOPE_NAMES: Record<Token['scope'], PlainKey> = {
  lists: 'Tokens.listsScope',
  read: 'Tokens.readScope',
  write: 'Tokens.writeScope',
};
