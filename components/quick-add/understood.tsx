import { Calendar, Flag, Hash, Repeat, X } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';
import type { LineReading } from './reading';

export { readLine } from './reading';

const ICONS = { due: Calendar, repeat: Repeat, label: Hash, priority: Flag };

/** The line again, to lie under the box with a tint where it was understood. */
export function Highlights({ line, reading: { parts } }: { line: string; reading: LineReading }): ReactNode {
  return (
    <>
      {parts.map(({ start, source }, index) => (
        <span key={start}>
          {line.slice(parts[index - 1]?.end ?? 0, start)}
          <mark>{source}</mark>
        </span>
      ))}
      {line.slice(parts.at(-1)?.end ?? 0)}
    </>
  );
}

export function Chips({ reading, onKeep }: { reading: LineReading; onKeep: (sources: string[]) => void }): ReactNode {
  if (reading.understood.length === 0) return null;
  return (
    <div className="flex flex-wrap gap-1.5 px-3 pb-2.5 pl-11">
      {reading.understood.map(({ kind, meaning, sources }) => {
        const icon = ICONS[kind];
        return (
          <button
            key={kind + meaning}
            type="button"
            title={t('QuickAdd.keepAsText')}
            className="chip"
            onClick={() => onKeep(sources)}
          >
            <Icon shape={icon} className="text-accent" /> <bdi>{meaning}</bdi>
            <Icon shape={X} label={t('QuickAdd.keepAsText')} className="text-muted" />
          </button>
        );
      })}
    </div>
  );
}
