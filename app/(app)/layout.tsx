import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { loadOverview } from '@/app/_items/page-lists';
import { accountOf } from '@/app/_items/with-items';
import { currentActor } from '@/app/_lib/actor';
import { readFlash } from '@/app/_lib/outcome';
import { ChecklistActionsProvider } from '@/components/checklists/actions';
import { Live } from '@/components/live/live';
import { AccountMenu } from '@/components/shell/account-menu';
import { AdoptBrowser } from '@/components/shell/adopt-browser';
import { FlashMessage } from '@/components/shell/flash-message';
import { Frame } from '@/components/shell/frame';
import { Outlet } from '@/components/shell/outlet';
import { StoreProvider } from '@/components/store/provider';
import { sessionSecret } from '@/core/accounts/identify';
import { sha256 } from '@/lib/secrets';
import * as checklistActions from './_checklists/actions';
import { adoptBrowser, signOut } from './_shell/actions';

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  // Each page decides for itself what a stranger gets.
  if (!actor) return <main>{children}</main>;
  const [{ seed, renderedAt }, flash] = await Promise.all([loadOverview(actor), readFlash()]);
  const account = accountOf(actor);
  const session = sha256(`copy ${actor.userId} ${sessionSecret(await headers())}`).slice(0, 16);
  const { undo, ...actions } = checklistActions;

  return (
    <StoreProvider account={account} seed={seed} renderedAt={renderedAt}>
      {actor.onlyChecklistId === null ? (
        <Frame
          actions={actions}
          admin={actor.admin}
          foot={<AccountMenu userName={actor.userName} admin={actor.admin} signOut={signOut} />}
        >
          {flash && <FlashMessage flash={flash} undoAction={undo} />}
          <Outlet>{children}</Outlet>
          <Live account={account} session={session} />
          {!actor.timeZone && <AdoptBrowser action={adoptBrowser} />}
        </Frame>
      ) : (
        // A token held to one list has no sidebar.
        <ChecklistActionsProvider actions={actions}>
          <main>{children}</main>
        </ChecklistActionsProvider>
      )}
    </StoreProvider>
  );
}
