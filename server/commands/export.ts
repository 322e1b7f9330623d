import { createWriteStream } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { consoleActor } from '@/core/operator/accounts';
import { exportChecklist, exportEverything } from '@/core/transfer/export';
import { EXPORT_FORMATS, type ExportFormat } from '@/formats/export-names';
import { explainStorage } from '@/lib/database/storage-errors';
import { writeWhole } from '@/lib/whole-file';
import { requireFreeName } from './files';
import { withDatabase } from './open';
import { say, status } from './terminal';

export interface ExportOptions {
  user?: string;
  format?: ExportFormat;
  checklist?: string;
  force?: boolean;
}

function formatOf(file: string): ExportFormat {
  const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];
  const ending = (format: ExportFormat): string => EXPORT_FORMATS[format].extension.replace(/^.*\./, '');
  return formats.find((format) => file.toLowerCase().endsWith(`.${ending(format)}`)) ?? 'json';
}

async function* showingSize(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  const show = status();
  let size = 0;
  for await (const chunk of chunks) {
    size += Buffer.byteLength(chunk);
    show(`Exporting: ${(size / 1e6).toFixed(1)} MB`);
    yield chunk;
  }
}

export function exportFile(file: string | undefined, options: ExportOptions): Promise<void> {
  const { user, checklist, force, format = formatOf(file ?? '') } = options;
  return withDatabase(async () => {
    const actor = await consoleActor(user);
    const { chunks } = await (checklist === undefined
      ? exportEverything(actor, format)
      : exportChecklist(actor, checklist, format));
    if (file === undefined || file === '-') return pipeline(chunks, process.stdout, { end: false });

    requireFreeName(file, force);
    await writeWhole(file, (partial) => pipeline(showingSize(chunks), createWriteStream(partial))).catch(
      (error: unknown) => {
        throw explainStorage(error, resolve(file));
      },
    );
    say(`Exported to ${file} (${EXPORT_FORMATS[format].name}).`);
  });
}
