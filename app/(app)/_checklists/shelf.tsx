import type { ReactNode } from 'react';
import { loadPage } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { ShelfView } from '@/components/overview/shelf-view';
import { requireAccount } from '@/core/actor';
import type { Shelf } from '@/rules/views/overview';

/** The layout has brought the lists. The page brings their versions, by which a store that is behind catches up. */
export async function ShelfPage({ shelf }: { shelf: Shelf }): Promise<ReactNode> {
  const actor = await signedIn();
  const loading = loadPage(actor, {}, async () => {
    requireAccount(actor, 'read');
    return { items: [] };
  });
  return (
    <WithItems actor={actor} loaded={await orNotFound(loading)}>
      <ShelfView shelf={shelf} />
    </WithItems>
  );
}
