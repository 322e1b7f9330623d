import { X } from 'lucide';
import type { ReactNode } from 'react';
import { update } from '@/components/items/commands';
import { useStore } from '@/components/store/provider';
import type { HeldItem } from '@/sync/types';
import { Icon } from '@/components/ui/icon';
import { LIMITS } from '@/lib/limits';
import { describeReminder, usualReminders } from './reminder-words';

export function Reminders({ item }: { item: HeldItem }): ReactNode {
  const store = useStore();
  const { reminders = [] } = item;
  const timed = item.timeZone !== undefined;
  const offered = usualReminders(timed).filter((minutes) => !reminders.includes(minutes));
  const save = (next: number[]): void => store.change([update(item, { reminders: next })]);
  return (
    <div className="chips">
      {reminders.map((minutes) => (
        <button
          key={minutes}
          type="button"
          className="chip"
          onClick={() => save(reminders.filter((each) => each !== minutes))}
        >
          {describeReminder(minutes, timed)} <Icon shape={X} label="Remove" className="text-muted" />
        </button>
      ))}
      {offered.length > 0 && reminders.length < LIMITS.reminders && (
        <select
          aria-label="Add a reminder"
          className="property-button w-32 flex-1 text-muted"
          value=""
          onChange={({ target }) => save([...reminders, Number(target.value)])}
        >
          <option value="">Add a reminder</option>
          {offered.map((minutes) => (
            <option key={minutes} value={minutes}>
              {describeReminder(minutes, timed)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
