import { ChevronDown, Flag } from 'lucide';
import { memo, type CSSProperties, type ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Icon } from '@/components/ui/icon';
import { rich } from '@/components/ui/rich';
import { t } from '@/lib/messages';
import type { ListHeader } from '@/sync/types';
import type { Line } from './lines';
import { NotesText } from './notes-text';
import { nameOf } from './panel-address';
import type { Rights } from './rights';
import { passFocusOn } from './row-elements';
import { RowFacts } from './row-facts';
import { Tick } from './tick';

interface Props extends Line {
  rights: Rights;
  /** A share link has no page for an item, so its notes are in the row. */
  linked: boolean;
  list?: ListHeader;
  assignee?: string;
  /** Someone else who has just ticked it. */
  tickedBy?: string;
  dayKnown?: boolean;
  selected: boolean;
  folded: boolean;
  opened: boolean;
  /** Whether to give it a button for its menu. */
  menu: boolean;
}

export const Row = memo(function Row(props: Props): ReactNode {
  const {
    item,
    depth = 0,
    total,
    done,
    rights,
    linked,
    list,
    assignee,
    tickedBy,
    dayKnown,
    selected,
    folded,
    opened,
    menu,
  } = props;
  const { itemText, notes, priority, finished } = item;
  const content = (
    <>
      {selected && <span className="sr-only">{t('Rows.selected')} </span>}
      <span dir="auto" className="item-text">
        {itemText}
      </span>
      {linked && notes && (
        <div className="my-1 text-sm text-muted">
          <NotesText notes={notes} />
        </div>
      )}
      <RowFacts item={item} list={list} dayKnown={dayKnown} notesShown={linked} />
    </>
  );
  return (
    <li
      ref={passFocusOn}
      id={`item-${item.checklistItemId}`}
      aria-level={depth > 0 ? depth + 1 : undefined}
      data-uid={item.meta.uid}
      data-finished={finished || undefined}
      data-selected={selected || undefined}
      data-opened={opened || undefined}
      style={depth > 0 ? ({ '--depth': depth } as CSSProperties) : undefined}
      className="item-row"
    >
      <Tick item={item} disabled={rights === 'view'} />
      {linked ? (
        <div tabIndex={-1} className="item-body">
          {content}
        </div>
      ) : (
        <a href={`/items/${nameOf(item)}`} draggable={false} data-act="open" className="item-body">
          {content}
        </a>
      )}
      {priority && !finished && (
        <span data-priority={priority} className="item-aside gap-0.5 text-(--priority)">
          <Icon shape={Flag} label={t('Item.priority')} className="fill-current" />
          {priority}
        </span>
      )}
      {assignee && (
        <span className="item-aside">
          <Avatar name={assignee} size="sm" />
          <span className="sr-only">{t('Rows.assignedTo', { name: assignee })}</span>
        </span>
      )}
      {total ? (
        <button type="button" data-act="fold" aria-expanded={!folded} className="item-aside item-fold">
          {`${done}/${total}`}
          <span className="sr-only"> {t('Rows.subItemsDone')}</span>
          <Icon shape={ChevronDown} />
        </button>
      ) : null}
      {tickedBy && finished && (
        <span className="item-ticker">{rich('Rows.tickedBy', { name: <bdi>{tickedBy}</bdi> })}</span>
      )}
      {menu && rights === 'edit' && (
        <button
          type="button"
          data-act="menu"
          aria-label={t('Rows.actions')}
          aria-haspopup="dialog"
          className="item-more"
        />
      )}
    </li>
  );
});
