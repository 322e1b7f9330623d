import { Inbox, UserPlus } from 'lucide';
import type { ReactNode } from 'react';
import { Faces } from '@/components/sharing/faces';
import { useViewpoint, useStoreState } from '@/components/store/provider';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { rich } from '@/components/ui/rich';
import { t } from '@/lib/messages';
import { briefOf } from '@/sync/overview';
import type { HeldList } from '@/sync/types';
import { useChecklistActions } from './actions';
import { ChecklistDialog } from './checklist-dialog';
import { ChecklistMenu, EDIT_DIALOG, EXPORT_DIALOG } from './checklist-menu';
import { ExportDialog } from './export-dialog';
import { DoneCount, ListRing } from './progress';
import { StartRun } from './start-run';

/** Characters past which a title is set smaller, to leave the screen to the items. */
const LONG_TITLE = 60;

const inboxIcon = <Icon shape={Inbox} className="text-info" />;

/** A list's title, progress and menu. Without a list, that of an Inbox that has yet to be made. */
export function HeaderView({ list }: { list: HeldList | undefined }): ReactNode {
  const { lists } = useStoreState();
  const viewpoint = useViewpoint();
  const actions = useChecklistActions();
  if (!list)
    return (
      <PageHeader
        title={t('Places.inbox')}
        icon={inboxIcon}
        description={<div className="pl-9.5">{t('List.noItems')}</div>}
      />
    );

  const checklist = briefOf(list, viewpoint);
  const { id, title, role, inbox, template, archived, numbered, progress, companions } = checklist;
  const { templateId } = list.header.meta;
  const source = templateId === undefined ? undefined : lists.get(templateId)?.header;
  const editable = actions && role !== 'viewer' && !inbox;
  const text = <span className={title.length > LONG_TITLE ? 'block text-xl/7' : undefined}>{title}</span>;
  const name = editable ? (
    <button
      type="button"
      popoverTarget={EDIT_DIALOG}
      title={t('List.rename')}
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
      {template && <Badge tone="accent">{t('List.template')}</Badge>}
      {archived && <Badge tone="warning">{t('List.archived')}</Badge>}
      {role === 'viewer' && <Badge>{t('List.viewOnly')}</Badge>}
      <Faces names={companions} />
      {source && (
        <Link href={`/lists/${source.checklistId}/runs`} className="link max-w-full truncate font-normal">
          {rich('List.runOf', { template: <bdi>{source.title}</bdi> })}
        </Link>
      )}
    </div>
  );

  return (
    <>
      <PageHeader
        title={name}
        icon={inbox ? inboxIcon : <ListRing list={checklist} className="" />}
        description={description}
      >
        {actions && !inbox && (
          <ButtonLink
            href={`/lists/${id}/share`}
            variant="ghost"
            inert={!numbered}
            className="px-2.5 inert:opacity-50 max-sm:hidden"
          >
            <Icon shape={UserPlus} /> {t('Sharing.share')}
          </ButtonLink>
        )}
        {actions && <ChecklistMenu checklist={checklist} actions={actions} />}
      </PageHeader>
      {actions && template && (
        <div className="mb-5 flex flex-wrap items-center justify-between gap-3 rounded-xl bg-accent-soft py-3 pr-3 pl-4 text-sm print:hidden">
          {t('List.templateHint')}
          <StartRun templateId={id} action={actions.startRun} disabled={!numbered} data-command />
        </div>
      )}
      {editable && (
        <ChecklistDialog
          id={EDIT_DIALOG}
          title={t('ListDialog.editTitle')}
          button={t('Common.save')}
          action={actions.edit}
          values={{ id }}
          checklist={checklist}
        />
      )}
      {actions && <ExportDialog id={EXPORT_DIALOG} checklistId={id} />}
    </>
  );
}
