import { Download } from 'lucide';
import type { ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { Icon } from '@/components/ui/icon';
import { EXPORT_FORMATS, type ExportFormat } from '@/formats/export-names';
import { t, type PlainKey } from '@/lib/messages';

const USES: [ExportFormat, PlainKey][] = [
  ['markdown', 'Export.markdownUse'],
  ['csv', 'Export.csvUse'],
  ['ics', 'Export.icsHint'],
  ['todotxt', 'Export.todotxtUse'],
  ['json', 'Export.jsonUse'],
];

export function ExportDialog({ id, checklistId }: { id: string; checklistId: number }): ReactNode {
  return (
    <Dialog id={id} title={t('Export.listTitle')}>
      <ul className="-mx-2.5 -mb-2">
        {USES.map(([format, use]) => (
          <li key={format}>
            <a href={`/api/checklists/${checklistId}/export?format=${format}`} download className="menu-item py-2">
              <span className="flex-1 font-medium">
                {EXPORT_FORMATS[format].name} <span className="block text-xs font-normal text-muted">{t(use)}</span>
              </span>
              <Icon shape={Download} />
            </a>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
