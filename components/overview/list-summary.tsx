import { ArrowDown, ArrowUp, Copy, ListChecks, Play } from 'lucide';
import type { ReactNode } from 'react';
import { AboutItem } from '@/components/checklists/checklist-menu';
import type { ChecklistActions } from '@/components/checklists/forms';
import { OwnerItems } from '@/components/checklists/owner-items';
import { DoneCount, ListRing } from '@/components/checklists/progress';
import { StartRun } from '@/components/checklists/start-run';
import { Faces } from '@/components/sharing/faces';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Menu } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { t } from '@/lib/messages';
import type { ListBrief } from '@/sync/overview';

interface Props {
  /** The whole shelf, and this list's place on it. */
  lists: ListBrief[];
  index: number;
  checklist: ListBrief;
  actions: ChecklistActions;
}

/** One row of the overview. Its link is stretched over the row. */
export function ListSummary({ lists, index, checklist, actions }: Props): ReactNode {
  const { id, title, address, template, role, numbered, progress, companions } = checklist;
  const below = lists[index + 1];
  return (
    <>
      <ListRing list={checklist} className="mr-2.5 size-6" />
      <div className="min-w-0 flex-1">
        <Link
          href={address}
          dir="auto"
          className="block truncate text-left font-medium outline-none after:absolute after:inset-0 after:rounded-xl after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
        >
          {title}
        </Link>
        <p className="truncate text-xs text-muted tabular-nums">
          {template ? t('Common.itemCount', { count: progress?.total ?? 0 }) : <DoneCount progress={progress} />}
          {role === 'viewer' && ` · ${t('List.viewOnly')}`}
        </p>
      </div>
      <Faces names={companions} />
      <div className="relative ml-1 flex items-center gap-1">
        {template && (
          <StartRun
            templateId={id}
            action={actions.startRun}
            disabled={!numbered}
            variant="secondary"
            className="max-sm:hidden"
          />
        )}
        <Menu label={t('Common.menuFor', { title })}>
          {template && (
            <>
              <MenuAction action={actions.startRun} values={{ id }} disabled={!numbered} className="sm:hidden">
                <Icon shape={Play} /> {t('List.startRun')}
              </MenuAction>
              <AboutItem list={checklist} page="runs">
                <Icon shape={ListChecks} /> {t('ListMenu.pastRuns')}
              </AboutItem>
            </>
          )}
          <MenuAction action={actions.move} values={{ id, after: lists[index - 2]?.id ?? '' }} disabled={index === 0}>
            <Icon shape={ArrowUp} /> {t('ItemMenu.moveUp')}
          </MenuAction>
          <MenuAction action={actions.move} values={{ id, after: below?.id ?? '' }} disabled={!below}>
            <Icon shape={ArrowDown} /> {t('ItemMenu.moveDown')}
          </MenuAction>
          <MenuAction action={actions.duplicate} values={{ id }} disabled={!numbered}>
            <Icon shape={Copy} /> {t('ListMenu.duplicate')}
          </MenuAction>
          <OwnerItems checklist={checklist} actions={actions} />
        </Menu>
      </div>
    </>
  );
}
