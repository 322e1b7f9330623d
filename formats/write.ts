import { breathe } from './breathe';
import type { FormatWriter } from './draft';
import type { ExportFormat } from './export-names';
import { writeIcs } from './ical/write';
import { writeJson } from './json/write';
import { writeCsv } from './table/csv';
import { writeMarkdown } from './text/markdown';
import { writeTodoTxt } from './text/todotxt';

const WRITERS: Record<ExportFormat, FormatWriter> = {
  json: writeJson,
  csv: writeCsv,
  markdown: writeMarkdown,
  todotxt: writeTodoTxt,
  ics: writeIcs,
};

const CHUNK = 32 * 1024;

/** Joins small pieces into chunks of a size that suits a socket. */
export async function* inChunks(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for await (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
    await breathe();
  }
  if (chunk) yield chunk;
}

export function writeFile(format: ExportFormat, ...input: Parameters<FormatWriter>): AsyncGenerator<string> {
  return inChunks(WRITERS[format](...input));
}
