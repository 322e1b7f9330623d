import { FileInput } from 'lucide';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import type { PastImport } from '@/core/transfer/imports';
import { IMPORT_FORMATS } from '@/formats/names';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';

export function PastImports({
  imports,
  viewer,
  undo,
}: {
  imports: PastImport[];
  viewer: Viewer;
  undo: ButtonAction;
}): ReactNode {
  return (
    <Rows label={t('Import.recent')}>
      {imports.map(({ id, filename, format, itemCount, createdAt, undoneAt }) => {
        const name = filename ?? t(IMPORT_FORMATS[format]);
        const detail = t('Import.past', { day: onDay(createdAt, viewer), count: itemCount });
        return (
          <Row
            key={id}
            icon={<Icon shape={FileInput} />}
            title={name}
            detail={detail}
            badges={undoneAt && <Badge>{t('Import.undoneBadge')}</Badge>}
          >
            {!undoneAt && (
              <RowButton action={undo} values={{ id }} label={t('Import.undoNamed', { name })}>
                {t('Common.undo')}
              </RowButton>
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
