import type { ReactNode } from 'react';
import { t, type Message } from '@/lib/messages';

export interface ImportTarget {
  id: number;
  title: string;
}

export function NamedOptions({ names }: { names: Record<string, Message> }): ReactNode {
  return Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {t(name)}
    </option>
  ));
}

export function TargetOptions({ targets }: { targets: ImportTarget[] }): ReactNode {
  return (
    <>
      <option value="">{t('Import.newLists')}</option>
      {targets.length > 0 && (
        <optgroup label={t('Import.ownLists')}>
          {targets.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      )}
    </>
  );
}
