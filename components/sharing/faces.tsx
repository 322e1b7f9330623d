import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { formatList, t } from '@/lib/messages';

const SHOWN = 3;

/** The other members of a list. */
export function Faces({ names }: { names: string[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <span
      role="img"
      aria-label={t('Sharing.sharedWith', { names: formatList(names, 'unit') })}
      className="flex shrink-0 items-center gap-0.5"
    >
      {names.slice(0, SHOWN).map((name) => (
        <Avatar key={name} name={name} size="sm" />
      ))}
      {names.length > SHOWN && <span className="text-xs text-muted">+{names.length - SHOWN}</span>}
    </span>
  );
}
