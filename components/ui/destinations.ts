import {
  Archive,
  ArrowDownUp,
  CalendarDays,
  Inbox,
  LayoutGrid,
  LayoutTemplate,
  Search,
  Settings,
  ShieldCheck,
  Sun,
  Trash2,
  UserCheck,
  type IconNode,
} from 'lucide';
import type { PlainKey } from '@/lib/messages';

export interface Destination {
  href: string;
  title: PlainKey;
  icon: IconNode;
  tint?: string;
}

/** The fixed pages, as the sidebar, the overview and the palette name them. */
export const DESTINATIONS = {
  search: { href: '/search', title: 'Places.search', icon: Search },
  inbox: { href: '/inbox', title: 'Places.inbox', icon: Inbox, tint: 'text-info' },
  today: { href: '/today', title: 'Places.today', icon: Sun, tint: 'text-warning' },
  upcoming: { href: '/upcoming', title: 'Places.upcoming', icon: CalendarDays, tint: 'text-danger' },
  assigned: { href: '/assigned', title: 'Places.assigned', icon: UserCheck, tint: 'text-violet' },
  lists: { href: '/', title: 'Places.lists', icon: LayoutGrid, tint: 'text-accent' },
  templates: { href: '/templates', title: 'Places.templates', icon: LayoutTemplate },
  archived: { href: '/archived', title: 'Places.archived', icon: Archive },
  trash: { href: '/trash', title: 'Places.trash', icon: Trash2 },
  transfer: { href: '/import', title: 'Places.transfer', icon: ArrowDownUp },
  settings: { href: '/settings', title: 'Places.settings', icon: Settings },
  admin: { href: '/admin', title: 'Places.admin', icon: ShieldCheck },
} satisfies Record<string, Destination>;
