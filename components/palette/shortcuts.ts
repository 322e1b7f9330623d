import type { PlainKey } from '@/lib/messages';

export interface Shortcut {
  /** Each is drawn as a key, but for the words `then` and `or`. `Mod` is Ctrl, or ⌘ on a Mac. */
  keys: string[];
  does: PlainKey;
}

/** The key that follows `g`. */
export const GO_TO: { key: string; href: string; does: PlainKey }[] = [
  { key: 'i', href: '/inbox', does: 'Places.inbox' },
  { key: 't', href: '/today', does: 'Places.today' },
  { key: 'u', href: '/upcoming', does: 'Places.upcoming' },
  { key: 'a', href: '/assigned', does: 'Places.assigned' },
  { key: 'l', href: '/', does: 'Places.lists' },
  { key: 's', href: '/settings', does: 'Places.settings' },
];

export const NEW_LIST_DIALOG = 'new-list';
