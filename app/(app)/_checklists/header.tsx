import type { ReactNode } from 'react';
import { signedIn } from '@/app/_lib/actor';
import { companionsIn } from '@/app/_lib/lists';
import { HeaderView } from '@/components/checklists/header-view';
import { type Checklist, visibleChecklist } from '@/core/checklists/access';
import { archive, duplicate, edit, move, remove, reset, saveAsTemplate, startRun, unarchive } from './actions';

interface Props {
  checklist: Checklist;
  /** Buttons to put before the menu. */
  children?: ReactNode;
}

/** A list's title, progress and menu. */
export async function ChecklistHeader({ checklist, children }: Props): Promise<ReactNode> {
  const actor = await signedIn();
  const { id, templateId } = checklist;
  const companions = (await companionsIn(actor))(id);
  const source = templateId ? await visibleChecklist(actor, templateId) : undefined;
  return (
    <HeaderView
      checklist={checklist}
      companions={companions}
      source={source && !source.deletedAt ? { id: source.id, title: source.title } : undefined}
      actions={{ edit, reset, duplicate, saveAsTemplate, startRun, archive, unarchive, remove, move }}
    >
      {children}
    </HeaderView>
  );
}
