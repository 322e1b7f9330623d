import { isRefusal, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { readGoogleTasks } from './apps/google-tasks';
import { readTaskwarrior } from './apps/taskwarrior';
import { isTodoistHeader, readTodoist } from './apps/todoist';
import { readTrello } from './apps/trello';
import { readVikunja } from './apps/vikunja';
import { decode } from './decode';
import { detectJson, detectText, looksLikeJson } from './detect';
import type { DraftChecklist } from './draft';
import { readIcs } from './ical/read';
import { parseJson } from './json/parse';
import { readTicklist } from './json/read';
import { quoted } from './lines';
import { IMPORT_FORMATS, type ImportFormat } from './names';
import { Reading, type ReadOptions } from './reading';
import { csvRows, sniff } from './table/csv';
import { findHeader } from './table/headers';
import { readTable } from './table/read';
import { type Sheet, sheetsOf, WORKBOOK } from './table/xlsx';
import { readMarkdown } from './text/markdown';
import { readPlain } from './text/plain';
import { readTodoTxt } from './text/todotxt';
import { type Archive, isZip, openArchive } from './zip';

interface Found {
  format: ImportFormat;
  checklists: DraftChecklist[];
}

export interface ReadResult extends Found, Pick<Reading, 'table' | 'dateOrder' | 'encoding' | 'exportedBy'> {
  warnings: string[];
}

type Reader<Input> = (input: Input, reading: Reading) => Promise<DraftChecklist[]>;

const JSON_READERS: Partial<Record<ImportFormat, Reader<unknown>>> = {
  json: readTicklist,
  'google-tasks': readGoogleTasks,
  trello: readTrello,
  taskwarrior: readTaskwarrior,
  vikunja: readVikunja,
};

const TEXT_READERS: Partial<Record<ImportFormat, Reader<string>>> = {
  csv: async (text, reading) => readTable(await csvRows(text, sniff(text).delimiter), reading),
  todoist: async (text, reading) => readTodoist(await csvRows(text, sniff(text).delimiter), reading),
  markdown: readMarkdown,
  text: readPlain,
  todotxt: readTodoTxt,
  ics: readIcs,
};

const FIRST_SHEET = /^(sheet|tabelle|feuil|hoja|foglio|blad|planilha|лист)\w* ?1$/i;
const IMPORTABLE = /\.(json|csv|tsv|ics|md|markdown|txt)$/i;

const titleOf = (path: string): string =>
  path
    .replace(/^.*[/\\]/s, '')
    .replace(/(\.todo)?\.\w{1,8}$/, '')
    .trim() || t('Noted.importedTitle');

async function readText(bytes: Buffer, filename: string, reading: Reading): Promise<Found> {
  const text = decode(bytes, reading);
  if (!text.trim()) throw new Refusal('invalid', 'Files.empty');
  const chosen = reading.options.format;
  const isJson = chosen ? chosen in JSON_READERS : looksLikeJson(text);
  const document = isJson ? await parseJson(text) : undefined;
  // Someone who says "json" means the kind of file, whichever app wrote it.
  const detected = isJson
    ? (!chosen || chosen === 'json') && detectJson(document)
    : !chosen && detectText(text, filename);
  const format = detected || (chosen ?? 'text');
  const checklists = await (JSON_READERS[format]?.(document, reading) ?? TEXT_READERS[format]?.(text, reading));
  if (!checklists) throw new Refusal('invalid', 'Files.notWorkbook');
  return { format, checklists };
}

async function readWorkbook(archive: Archive, reading: Reading): Promise<Found> {
  const sheets: Sheet[] = [];
  for await (const sheet of sheetsOf(archive)) if (sheet.rows.length > 0) sheets.push(sheet);
  const tables = sheets.filter(({ hidden, rows }) => !hidden && findHeader(rows));
  const found: DraftChecklist[][] = [];
  const { title } = reading;
  for (const sheet of sheets) {
    const { name, hidden, rows } = sheet;
    if (hidden || (tables.length > 0 && !tables.includes(sheet))) {
      reading.warnings.add(t('Warning.sheetSkipped', { name: quoted(name), hidden: Boolean(hidden) }));
      continue;
    }
    reading.part = t('Place.sheet', { name: quoted(name) });
    reading.title = FIRST_SHEET.test(name) ? title : name;
    found.push(await (rows.slice(0, 30).some(isTodoistHeader) ? readTodoist : readTable)(rows, reading));
  }
  return { format: 'xlsx', checklists: found.flat() };
}

async function readArchive(archive: Archive, reading: Reading): Promise<Found> {
  if (archive.has(WORKBOOK)) return readWorkbook(archive, reading);
  if (archive.has('mimetype') || archive.has('[Content_Types].xml')) {
    throw new Refusal('unsupported-type', 'Files.otherDocument');
  }
  const found: Found[] = [];
  for (const [path, unpack] of archive) {
    // Parts of Vikunja's and Google's archives that hold no tasks.
    if (/(^|\/)(VERSION|archive_browser\.html)$/.test(path)) continue;
    const skip = (): void => reading.warnings.add(t('Warning.nothingInFile'), quoted(path));
    [reading.part, reading.title] = [quoted(path), titleOf(path)];
    try {
      if (IMPORTABLE.test(path)) found.push(await readText(await unpack(), path, reading));
      else skip();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // A damaged file stops the import, since going on would leave a part out.
      if (error.code === 'malformed' || error.code === 'too-large')
        throw new Refusal(error.code, msg('Files.inArchive', { path: quoted(path), reason: msg(error.reason) }));
      skip();
    }
  }
  if (!found[0]) throw new Refusal('invalid', 'Files.emptyArchive');
  return { format: found[0].format, checklists: found.flatMap(({ checklists }) => checklists) };
}

/** Reads any file that Ticklist imports, or throws a `Refusal` that says why not. */
export async function readFile(file: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  if (file.length > LIMITS.importBytes)
    throw new Refusal('too-large', msg('Files.tooLarge', { megabytes: LIMITS.importBytes / 2 ** 20 }));
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const { filename = '' } = options;
  const reading = new Reading(options);
  reading.title = titleOf(filename);
  const found = isZip(bytes)
    ? await readArchive(await openArchive(bytes), reading)
    : await readText(bytes, filename, reading);

  const warnings = reading.warnings.list();
  // Empty lists are worth having only when they are Ticklist's own.
  if (reading.items === 0 && !(found.format === 'json' && found.checklists.length > 0)) {
    const why = warnings.slice(0, 3).join(' ') || (reading.table ? t('Files.noRows') : '');
    throw new Refusal(
      'invalid',
      msg('Files.noItems', { format: msg(IMPORT_FORMATS[found.format]), explained: why !== '', why }),
    );
  }
  const { table, dateOrder, encoding, exportedBy } = reading;
  return { ...found, warnings, table, dateOrder, encoding, exportedBy };
}
