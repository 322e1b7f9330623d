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

export interface Destination {
  href: string;
  title: string;
  icon: IconNode;
  tint?: string;
}

/** The fixed pages, as the sidebar, the overview and the palette name them. */
export const DESTINATIONS = {
  search: { href: '/search', title: 'Search', icon: Search },
  inbox: { href: '/inbox', title: 'Inbox', icon: Inbox, tint: 'text-info' },
  today: { href: '/today', title: 'Today', icon: Sun, tint: 'text-warning' },
  upcoming: { href: '/upcoming', title: 'Upcoming', icon: CalendarDays, tint: 'text-danger' },
  assigned: { href: '/assigned', title: 'Assigned to me', icon: UserCheck, tint: 'text-violet' },
  lists: { href: '/', title: 'All lists', icon: LayoutGrid, tint: 'text-accent' },
  templates: { href: '/templates', title: 'Templates', icon: LayoutTemplate },
  archived: { href: '/archived', title: 'Archived', icon: Archive },
  trash: { href: '/trash', title: 'Trash', icon: Trash2 },
  transfer: { href: '/import', title: 'Import and export', icon: ArrowDownUp },
  settings: { href: '/settings', title: 'Settings', icon: Settings },
  admin: { href: '/admin', title: 'Admin', icon: ShieldCheck },
} satisfies Record<string, Destination>;
