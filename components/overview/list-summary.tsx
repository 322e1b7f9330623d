import { ArrowDown, ArrowUp, Copy, ListChecks, Play } from 'lucide';
import type { ReactNode } from 'react';
import type { ChecklistActions } from '@/components/checklists/actions';
import { OwnerItems } from '@/components/checklists/owner-items';
import { DoneCount, LiveRing } from '@/components/checklists/progress';
import { progressOf } from '@/components/checklists/progress-of';
import { StartRun } from '@/components/checklists/start-run';
import { Faces } from '@/components/sharing/faces';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Menu, MenuLink } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { counted } from '@/components/ui/words';
import type { Checklist } from '@/core/checklists/access';

interface Props {
  /** The whole shelf, and this list's place on it. */
  lists: Checklist[];
  index: number;
  checklist: Checklist;
  companions: string[];
  actions: ChecklistActions;
}

/** One row of the overview. Its link is stretched over the row. */
export function ListSummary({ lists, index, checklist, companions, actions }: Props): ReactNode {
  const { id, title, color, template, role, itemCount } = checklist;
  const progress = progressOf(checklist);
  const below = lists[index + 1];
  return (
    <>
      <LiveRing progress={progress} color={color} className="mr-2.5 size-6" />
      <div className="min-w-0 flex-1">
        <Link
          href={`/lists/${id}`}
          dir="auto"
          className="block truncate text-left font-medium outline-none after:absolute after:inset-0 after:rounded-xl after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
        >
          {title}
        </Link>
        <p className="truncate text-xs text-muted tabular-nums">
          {template ? counted(itemCount, 'item') : <DoneCount progress={progress} />}
          {role === 'viewer' && ' · View only'}
        </p>
      </div>
      <Faces names={companions} />
      <div className="relative ml-1 flex items-center gap-1">
        {template && (
          <StartRun templateId={id} action={actions.startRun} variant="secondary" className="max-sm:hidden" />
        )}
        <Menu label={`Menu for ${title}`}>
          {template && (
            <>
              <MenuAction action={actions.startRun} values={{ id }} className="sm:hidden">
                <Icon shape={Play} /> Start a run
              </MenuAction>
              <MenuLink href={`/lists/${id}/runs`}>
                <Icon shape={ListChecks} /> Past runs
              </MenuLink>
            </>
          )}
          <MenuAction action={actions.move} values={{ id, after: lists[index - 2]?.id ?? '' }} disabled={index === 0}>
            <Icon shape={ArrowUp} /> Move up
          </MenuAction>
          <MenuAction action={actions.move} values={{ id, after: below?.id ?? '' }} disabled={!below}>
            <Icon shape={ArrowDown} /> Move down
          </MenuAction>
          <MenuAction action={actions.duplicate} values={{ id }}>
            <Icon shape={Copy} /> Duplicate
          </MenuAction>
          <OwnerItems checklist={checklist} actions={actions} />
        </Menu>
      </div>
    </>
  );
}
