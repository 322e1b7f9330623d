'use client';

import { Inbox, UserPlus } from 'lucide';
import type { ReactNode } from 'react';
import { Faces } from '@/components/sharing/faces';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import type { Checklist } from '@/core/checklists/access';
import type { ChecklistActions } from './actions';
import { ChecklistDialog } from './checklist-dialog';
import { ChecklistMenu, EDIT_DIALOG, EXPORT_DIALOG } from './checklist-menu';
import { ExportDialog } from './export-dialog';
import { DoneCount, LiveRing } from './progress';
import { progressOf } from './progress-of';
import { StartRun } from './start-run';

/** Characters past which a title is set smaller, to leave the screen to the items. */
const LONG_TITLE = 60;

interface Props {
  checklist: Checklist;
  /** The other members' names. */
  companions: string[];
  /** The template that this is a run of, if the viewer can see it. */
  source?: Pick<Checklist, 'id' | 'title'>;
  actions: ChecklistActions;
  children?: ReactNode;
}

export function HeaderView({ checklist, companions, source, actions, children }: Props): ReactNode {
  const { id, title, color, role, inbox, template, archived } = checklist;
  const progress = progressOf(checklist);
  const editable = role !== 'viewer' && !inbox;
  const text = <span className={title.length > LONG_TITLE ? 'block text-xl/7' : undefined}>{title}</span>;
  const name = editable ? (
    <button
      type="button"
      popoverTarget={EDIT_DIALOG}
      title="Rename"
      className="user-text rounded-md align-top select-text"
    >
      {text}
    </button>
  ) : (
    text
  );
  const description = (
    <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1 pl-9.5">
      <span className="tabular-nums">
        <DoneCount progress={progress} />
      </span>
      {template && <Badge tone="accent">Template</Badge>}
      {archived && <Badge tone="warning">Archived</Badge>}
      {role === 'viewer' && <Badge>View only</Badge>}
      <Faces names={companions} />
      {source && (
        <Link href={`/lists/${source.id}/runs`} className="link max-w-full truncate font-normal">
          Run of <bdi>{source.title}</bdi>
        </Link>
      )}
    </div>
  );

  return (
    <>
      <PageHeader
        title={name}
        icon={
          inbox ? (
            <Icon shape={Inbox} className="text-info" />
          ) : (
            <LiveRing progress={progress} color={color} className="" />
          )
        }
        description={description}
      >
        {children}
        {!inbox && (
          <ButtonLink href={`/lists/${id}/share`} variant="ghost" className="px-2.5 max-sm:hidden">
            <Icon shape={UserPlus} /> Share
          </ButtonLink>
        )}
        <ChecklistMenu checklist={checklist} actions={actions} />
      </PageHeader>
      {template && (
        <div className="mb-5 flex flex-wrap items-center justify-between gap-3 rounded-xl bg-accent-soft py-3 pr-3 pl-4 text-sm print:hidden">
          Each run is a fresh, unticked copy of this template.
          <StartRun templateId={id} action={actions.startRun} data-command />
        </div>
      )}
      {editable && (
        <ChecklistDialog
          id={EDIT_DIALOG}
          title="Edit list"
          button="Save"
          action={actions.edit}
          values={{ id }}
          checklist={checklist}
        />
      )}
      <ExportDialog id={EXPORT_DIALOG} checklistId={id} />
    </>
  );
}
