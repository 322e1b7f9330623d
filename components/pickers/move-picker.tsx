import { Inbox } from 'lucide';
import { useState, type ReactNode } from 'react';
import { mark, NONE } from '@/components/items/marks';
import { moveToList } from '@/components/items/moves';
import { useStore, useStoreState } from '@/components/store/provider';
import { Icon } from '@/components/ui/icon';
import { ProgressRing } from '@/components/ui/progress-ring';
import { t } from '@/lib/messages';
import { fold } from '@/rules/fold';
import { UNMADE_INBOX } from '@/sync/held';
import type { ListHeader } from '@/sync/types';
import { Choice, NoChoice, Typed } from './choice';
import { type PickerProps, Popup } from './popup';

const SHOWN = 50;

export function MovePicker({ items, anchor }: PickerProps): ReactNode {
  const store = useStore();
  const [typed, setTyped] = useState('');
  const headers = [...useStoreState().lists.values()]
    .map(({ header }) => header)
    .filter(({ checklistId, archived, meta }) => checklistId !== UNMADE_INBOX.id && !archived && meta.role !== 'viewer')
    .filter(({ checklistId }) => items.some((item) => item.checklist !== checklistId))
    .filter(({ title }) => fold(title).includes(fold(typed.trim())))
    .sort((a, b) => Number(b.meta.inbox ?? 0) - Number(a.meta.inbox ?? 0));
  const moveTo = (header: ListHeader) => () => {
    moveToList(store, items, header.checklistId);
    mark({ selected: NONE });
  };

  return (
    <Popup label={t('MovePicker.title')} anchor={anchor}>
      <Typed
        label={t('MovePicker.find')}
        value={typed}
        onChange={setTyped}
        onEnter={headers[0] && moveTo(headers[0])}
      />
      {headers.slice(0, SHOWN).map((header) => (
        <Choice
          key={header.checklistId}
          icon={
            header.meta.inbox ? (
              <Icon shape={Inbox} />
            ) : (
              <ProgressRing done={0} total={0} color={header.color} className="" />
            )
          }
          hint={header.template && t('MovePicker.template')}
          onChoose={moveTo(header)}
        >
          <bdi>{header.title}</bdi>
        </Choice>
      ))}
      {headers.length === 0 && <NoChoice>{t(typed ? 'MovePicker.noMatch' : 'MovePicker.noOther')}</NoChoice>}
    </Popup>
  );
}
