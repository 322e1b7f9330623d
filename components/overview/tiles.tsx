import type { ReactNode } from 'react';
import { DESTINATIONS } from '@/components/ui/destinations';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { grouped } from '@/components/ui/words';
import type { Overview } from '@/core/checklists/overview';

/** How much is waiting in each view. On a phone, where the sidebar is hidden, also the quick way there. */
export function Tiles({ overview: { inbox, today, assigned } }: { overview: Overview }): ReactNode {
  const tiles = [
    { ...DESTINATIONS.today, count: today },
    { ...DESTINATIONS.inbox, count: inbox ? inbox.itemCount - inbox.finishedCount : 0 },
    { ...DESTINATIONS.assigned, title: 'Assigned', count: assigned },
  ];
  return (
    <ul className="mb-6 grid grid-cols-3 gap-2.5 sm:gap-3 print:hidden">
      {tiles.map(({ href, title, icon, tint, count }) => (
        <li key={href}>
          <Link href={href} className="card block p-3 hover:bg-hover sm:px-4 sm:py-3.5">
            <span className="flex items-center justify-between">
              <Icon shape={icon} className={`size-5.5 ${tint}`} />
              <span className="text-xl font-semibold tracking-tight tabular-nums">{grouped(count)}</span>
            </span>
            <span className="mt-1.5 block text-sm font-medium text-muted">{title}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
