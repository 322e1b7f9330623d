import { Flag } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';

interface Props {
  value: number | undefined;
  onChoose: (priority: number | null) => void;
}

export function Priorities({ value, onChoose }: Props): ReactNode {
  return (
    <div role="group" aria-label={t('Item.priority')} className="flex gap-0.5">
      {[1, 2, 3, undefined].map((level) => (
        <button
          key={level ?? 0}
          type="button"
          aria-label={level ? t('Item.priorityLevel', { level }) : t('Item.noPriority')}
          aria-pressed={level === value}
          data-priority={level}
          className="property-button w-auto justify-center gap-1 px-2.5 aria-pressed:bg-selected aria-pressed:font-medium aria-pressed:ring-1 aria-pressed:ring-control aria-pressed:ring-inset in-[.popup]:flex-1"
          onClick={() => onChoose(level ?? null)}
        >
          {level && <Icon shape={Flag} className="size-3.5 fill-current text-(--priority)" />}
          {level ?? t('Item.noPriority')}
        </button>
      ))}
    </div>
  );
}
