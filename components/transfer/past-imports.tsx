import { FileInput } from 'lucide';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { RowButton } from '@/components/ui/row-button';
import { Row, Rows } from '@/components/ui/rows';
import { counted, onDay } from '@/components/ui/words';
import type { PastImport } from '@/core/transfer/imports';
import { IMPORT_FORMATS } from '@/formats/names';
import type { Viewer } from '@/lib/dates/display';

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
    <Rows label="Recent imports">
      {imports.map(({ id, filename, format, itemCount, createdAt, undoneAt }) => {
        const name = filename ?? IMPORT_FORMATS[format];
        const detail = `Imported ${onDay(createdAt, viewer)} · ${counted(itemCount, 'item')}`;
        return (
          <Row
            key={id}
            icon={<Icon shape={FileInput} />}
            title={name}
            detail={detail}
            badges={undoneAt && <Badge>Undone</Badge>}
          >
            {!undoneAt && (
              <RowButton action={undo} values={{ id }} subject={`the import of ${name}`}>
                Undo
              </RowButton>
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
