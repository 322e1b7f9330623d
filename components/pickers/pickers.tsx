import { useEffect, type ReactNode } from 'react';
import { mark, type Picking } from '@/components/items/marks';
import { useStoreState } from '@/components/store/provider';
import { findItem } from '@/sync/held';
import { DatePicker } from './date-picker';
import { ItemMenu } from './item-menu';
import { MovePicker } from './move-picker';
import { RepeatPicker } from './repeat-picker';

const PICKERS = { menu: ItemMenu, date: DatePicker, repeat: RepeatPicker, move: MovePicker };

export function Pickers({ picking: { kind, uids, anchor } }: { picking: Picking }): ReactNode {
  const { lists } = useStoreState();
  const items = uids.flatMap((uid) => findItem(lists, uid) ?? []);
  const [item] = items;
  useEffect(() => void (item ?? mark({ picking: undefined })), [item]);
  const Picker = PICKERS[kind];
  return item && <Picker items={items} item={item} anchor={anchor} />;
}
