import type { ChangeEvent, ReactNode } from 'react';
import { Select } from '@/components/ui/field';
import type { ImportSummary } from '@/core/transfer/summary';
import { type ColumnField, DATE_ORDERS, ENCODINGS, IMPORT_FORMATS, keysOf } from '@/formats/names';
import type { TableLayout } from '@/formats/reading';
import { msg, t } from '@/lib/messages';
import { NamedOptions, type ImportTarget, TargetOptions } from './options';
import type { Choices } from './send';

interface Props {
  choices: Choices;
  summary: ImportSummary | undefined;
  targets: ImportTarget[];
  onChange: (choices: Choices) => void;
}

const SHARED_FIELDS: ColumnField[] = ['notes', 'labels', 'extra', 'skip'];
const HEADER_ROWS = 10;

function chosen<Key extends string>(
  names: Record<Key, string>,
  { target }: ChangeEvent<HTMLSelectElement>,
): Key | undefined {
  return keysOf(names).find((key) => key === target.value);
}

function Columns({
  table,
  offered = [],
  choices,
  onChange,
}: { table: TableLayout; offered: ImportSummary['columnChoices'] } & Pick<Props, 'choices' | 'onChange'>): ReactNode {
  const fields = choices.columns ?? table.columns.map(({ field }) => field);
  const choose = (column: number, field: ColumnField = 'extra'): void => {
    const freed = fields.map((other) => (other === field && !SHARED_FIELDS.includes(field) ? 'extra' : other));
    onChange({ ...choices, columns: freed.with(column, field) });
  };
  return (
    <div role="group" aria-labelledby="columns-title">
      <h4 id="columns-title" className="mb-1.5 text-sm font-medium">
        {t('Import.columns')}
      </h4>
      <ul className="grid gap-x-8 gap-y-2 lg:grid-cols-2">
        {table.columns.map(({ header, example }, column) => (
          <li key={column} className="flex min-w-0 items-center gap-3">
            <div className="min-w-0 flex-1">
              <div dir="auto" className="truncate text-sm">
                {header}
              </div>
              <div dir="auto" className="truncate text-xs text-muted">
                {example || t('Import.emptyColumn')}
              </div>
            </div>
            <Select
              name={`column-${column}`}
              label={t('Import.column', { header })}
              hideLabel
              className="w-38 shrink-0"
              value={fields[column] ?? 'extra'}
              onChange={(event) => choose(column, offered.find(({ field }) => field === event.target.value)?.field)}
            >
              {offered.map(({ field, name }) => (
                <option key={field} value={field}>
                  {name}
                </option>
              ))}
            </Select>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** What the user can correct. Only choices that bear on this file are offered. */
export function ChoicesForm({ choices, summary, targets, onChange }: Props): ReactNode {
  const { table, dateOrder, encoding, format } = summary ?? {};
  const headerRows = Array.from(
    { length: Math.max(HEADER_ROWS, table?.headerRow ?? 0) },
    (_, row) => [row + 1, msg('Import.row', { row: row + 1 })] as const,
  );
  const { checklist } = choices;
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <Select
          name="checklist"
          label={t('Import.addTo')}
          value={checklist ?? ''}
          onChange={({ target }) => onChange({ ...choices, checklist: Number(target.value) || undefined })}
        >
          <TargetOptions targets={targets} />
        </Select>
        <Select
          name="format"
          label={t('Import.readAs')}
          value={choices.format ?? format ?? ''}
          onChange={(event) => onChange({ checklist, format: chosen(IMPORT_FORMATS, event) })}
        >
          <NamedOptions names={format ? IMPORT_FORMATS : { '': 'Import.workItOut', ...IMPORT_FORMATS }} />
        </Select>
        {table && (
          <Select
            name="headerRow"
            label={t('Import.header')}
            value={choices.headerRow ?? table.headerRow}
            onChange={({ target }) => onChange({ ...choices, headerRow: Number(target.value), columns: undefined })}
          >
            <NamedOptions names={{ 0: 'Import.noHeader', ...Object.fromEntries(headerRows) }} />
          </Select>
        )}
        {dateOrder && (
          <Select
            name="dateOrder"
            label={t('Import.dateOrder')}
            value={choices.dateOrder ?? dateOrder}
            onChange={(event) => onChange({ ...choices, dateOrder: chosen(DATE_ORDERS, event) })}
          >
            <NamedOptions names={DATE_ORDERS} />
          </Select>
        )}
        {encoding && (
          <Select
            name="encoding"
            label={t('Import.encoding')}
            value={choices.encoding ?? encoding}
            onChange={(event) => onChange({ ...choices, encoding: chosen(ENCODINGS, event) })}
          >
            <NamedOptions names={ENCODINGS} />
          </Select>
        )}
      </div>
      {table && <Columns table={table} offered={summary?.columnChoices} choices={choices} onChange={onChange} />}
    </>
  );
}
