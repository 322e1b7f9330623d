import { CalendarDays, Download, FileJson, FileSpreadsheet, FileText, ListTodo } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Row, Rows } from '@/components/ui/rows';
import { EXPORT_FORMATS, type ExportFormat } from '@/formats/names';

const OFFERS: [ExportFormat, icon: ReactNode, detail: string][] = [
  ['json', <Icon shape={FileJson} />, 'A full backup, with history and trash'],
  ['csv', <Icon shape={FileSpreadsheet} />, 'For Excel and other spreadsheets'],
  ['markdown', <Icon shape={FileText} />, 'Task lists for notes apps'],
  ['ics', <Icon shape={CalendarDays} />, 'For calendar and reminder apps'],
  ['todotxt', <Icon shape={ListTodo} />, 'A line for each item, without notes'],
];

export function ExportLinks(): ReactNode {
  return (
    <Rows label="Export formats">
      {OFFERS.map(([format, icon, detail]) => (
        <Row key={format} icon={icon} title={EXPORT_FORMATS[format].name} detail={detail}>
          <a
            href={`/api/export?format=${format}`}
            download
            aria-label={`Download ${EXPORT_FORMATS[format].name}`}
            className="button button-secondary"
          >
            <Icon shape={Download} /> <span className="max-sm:hidden">Download</span>
          </a>
        </Row>
      ))}
    </Rows>
  );
}
