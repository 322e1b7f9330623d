import { useSearchParams } from 'next/navigation';
import { useSyncExternalStore, type ReactNode } from 'react';
import { useStore, useStoreState } from '@/components/store/provider';
import { SHORT_LIST } from '@/rules/views/paging';
import type { Line } from './lines';
import { asShown } from './lingering';
import { useMarks } from './marks';
import { rightsIn } from './rights';
import { Row } from './row';

/** More rows than a phone shows at once. */
const SCREENFUL = 13;

let touch: MediaQueryList | undefined;
const touchQuery = (): MediaQueryList => (touch ??= matchMedia('(pointer: coarse)'));

function watchTouch(listener: () => void): () => void {
  touchQuery().addEventListener('change', listener);
  return () => touchQuery().removeEventListener('change', listener);
}

/** A row's menu needs script, and on a touch screen the same actions are in the item's panel. */
function useMenus(): boolean {
  return useSyncExternalStore(
    watchTouch,
    () => !touchQuery().matches,
    () => false,
  );
}

interface Props {
  label: string;
  lines: Line[];
  /** One list's rows in its own order, which can be changed. Otherwise each row names its list. */
  outline?: boolean;
  /** Whether a heading says which day they are due. */
  dayKnown?: boolean;
}

export function Rows({ label, lines, outline, dayKnown }: Props): ReactNode {
  const { account } = useStore();
  const { lists } = useStoreState();
  const { selected, folded, lingering, elsewhere } = useMarks();
  const opened = useSearchParams().get('item');
  const menus = useMenus();
  if (lines.length === 0) return null;
  return (
    <ul
      aria-label={label}
      data-outline={outline}
      data-long={lines.length > SCREENFUL || undefined}
      data-many={lines.length > SHORT_LIST || undefined}
      className="item-rows"
    >
      {lines.map(({ item, depth, total, done }) => {
        const { checklistItemId, checklist, assignee, meta } = item;
        const list = lists.get(checklist);
        return (
          <Row
            key={meta.uid}
            item={asShown(item, lingering)}
            depth={depth}
            total={total}
            done={done}
            rights={rightsIn(list, account)}
            linked={account.secret !== undefined}
            list={outline ? undefined : list?.header}
            assignee={
              assignee && list?.members[1]
                ? list.members.find(({ userId }) => userId === assignee)?.userName
                : undefined
            }
            tickedBy={elsewhere.get(meta.uid)?.by}
            dayKnown={dayKnown}
            menu={menus}
            selected={selected.has(meta.uid)}
            folded={folded.has(meta.uid)}
            opened={opened === meta.uid || opened === String(checklistItemId)}
          />
        );
      })}
    </ul>
  );
}
