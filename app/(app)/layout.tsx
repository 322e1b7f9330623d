import type { ReactNode } from 'react';
import { accountOf } from '@/app/_items/with-items';
import { currentActor } from '@/app/_lib/actor';
import { readFlash } from '@/app/_lib/outcome';
import { ChecklistDialog } from '@/components/checklists/checklist-dialog';
import { Commands } from '@/components/palette/commands';
import { NEW_LIST_DIALOG } from '@/components/palette/shortcuts';
import { Saving } from '@/components/saving/saving';
import { AccountMenu } from '@/components/shell/account-menu';
import { AdoptBrowser } from '@/components/shell/adopt-browser';
import { FlashMessage } from '@/components/shell/flash-message';
import { Frame } from '@/components/shell/frame';
import { Sidebar } from '@/components/shell/sidebar';
import { FileDrop } from '@/components/transfer/file-drop';
import { create, undo } from './_checklists/actions';
import { adoptBrowser, signOut } from './_shell/actions';
import { LiveMount } from './_shell/live-mount';
import { currentOverview, sidebarOf } from './_shell/overview';

const PALETTE_ENTRIES = 500;

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  // Each page decides for itself what a stranger gets. So do they for a token held to one list, which has no sidebar.
  if (!actor || actor.onlyChecklistId !== null) return <main>{children}</main>;
  const [overview, flash] = await Promise.all([currentOverview(), readFlash()]);
  const lists = Object.values(overview.shelves).flat();

  const sidebar = (
    <>
      <Sidebar overview={sidebarOf(overview)} />
      <AccountMenu userName={actor.userName} admin={actor.admin} signOut={signOut} />
    </>
  );
  return (
    <Frame sidebar={sidebar}>
      {flash && <FlashMessage flash={flash} undoAction={undo} />}
      <ChecklistDialog id={NEW_LIST_DIALOG} title="New list" button="Create list" action={create} />
      {children}
      <FileDrop />
      <Saving account={accountOf(actor)} />
      <LiveMount actor={actor} overview={overview} />
      <Commands
        lists={lists.slice(0, PALETTE_ENTRIES).map(({ id, title, color }) => ({ id, title, color }))}
        labels={overview.labels.slice(0, PALETTE_ENTRIES).map(({ name }) => name)}
        admin={actor.admin}
      />
      {!actor.timeZone && <AdoptBrowser action={adoptBrowser} />}
    </Frame>
  );
}
