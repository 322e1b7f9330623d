import { CalendarDays, Download, FileJson, FileSpreadsheet, FileText, ListTodo } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Row, Rows } from '@/components/ui/rows';
import { EXPORT_FORMATS, type ExportFormat } from '@/formats/export-names';
import { t, type PlainKey } from '@/lib/messages';

const OFFERS: [ExportFormat, icon: ReactNode, detail: PlainKey][] = [
  ['json', <Icon shape={FileJson} />, 'Export.jsonHint'],
  ['csv', <Icon shape={FileSpreadsheet} />, 'Export.csvHint'],
  ['markdown', <Icon shape={FileText} />, 'Export.markdownHint'],
  ['ics', <Icon shape={CalendarDays} />, 'Export.icsHint'],
  ['todotxt', <Icon shape={ListTodo} />, 'Export.todotxtHint'],
];

export function ExportLinks(): ReactNode {
  return (
    <Rows label={t('Export.formats')}>
      {OFFERS.map(([format, icon, detail]) => (
        <Row key={format} icon={icon} title={EXPORT_FORMATS[format].name} detail={t(detail)}>
          <a
            href={`/api/export?format=${format}`}
            download
            aria-label={t('Export.download', { format: EXPORT_FORMATS[format].name })}
            className="button button-secondary"
          >
            <Icon shape={Download} /> <span className="max-sm:hidden">{t('Common.download')}</span>
          </a>
        </Row>
      ))}
    </Rows>
  );
}
