import { z } from 'zod';
import { type Export, exportChecklist, exportChecklists, exportEverything } from '@/core/transfer/export';
import { EXPORT_FORMATS, type ExportFormat } from '@/formats/export-names';
import { keysOf } from '@/formats/names';
import type { ChecklistView } from '@/protocols/rest/codecs/checklist';
import { strict } from '@/protocols/rest/codecs/strict';
import { chooseMediaType } from '@/protocols/rest/pipeline/negotiation';
import { type Call, type Endpoint, endpoint, type Representation, type Resource } from '@/protocols/rest/resource';
import { attachment, streamOf } from '@/protocols/rest/streams';
import { refOf } from './states';

const FORMATS = keysOf(EXPORT_FORMATS);
const MEDIA_TYPES = FORMATS.map((format) => EXPORT_FORMATS[format].mediaType);

function download(
  summary: string,
  description: string,
  run: (call: Call, format: ExportFormat) => Promise<Export>,
): Endpoint {
  return endpoint({
    summary,
    description,
    query: strict({
      format: z.enum(FORMATS).optional().describe('Without it, `Accept` chooses, and JSON comes first.'),
    }),
    produces: MEDIA_TYPES,
    async handle(call) {
      const accepted = chooseMediaType(call.request, MEDIA_TYPES);
      const format = call.query.format ?? FORMATS.find((name) => EXPORT_FORMATS[name].mediaType === accepted) ?? 'json';
      const { mediaType, extension } = EXPORT_FORMATS[format];
      const { title, chunks } = await run(call, format);
      const headers = {
        'content-type': `${mediaType}; charset=utf-8`,
        'content-disposition': attachment(title, extension),
      };
      return new Response(streamOf(chunks), { headers });
    },
  });
}

export const everythingExport: Resource = {
  path: '/api/export',
  GET: download(
    'Exports all your checklists as one file',
    'JSON also holds your trash and each list’s history, and imports back.',
    ({ actor }, format) => exportEverything(actor, format),
  ),
};

export const checklistExport: Resource = {
  path: '/api/checklists/{id}/export',
  GET: download('Exports a checklist as a file', 'Items in the trash are left out.', (call, format) =>
    exportChecklist(call.actor, refOf(call), format),
  ),
};

/** The formats besides JSON, for `Accept`. A view lacks uids and dates of creation, so the list is read anew. */
function offers<T>(
  write: (value: T, call: Call, format: ExportFormat) => Promise<AsyncGenerator<string>>,
): Representation<T>[] {
  return FORMATS.filter((format) => format !== 'json').map((format) => ({
    name: format,
    mediaType: EXPORT_FORMATS[format].mediaType,
    render: async ({ value }, call) => streamOf(await write(value, call, format)),
  }));
}

export const checklistAsFile = offers<ChecklistView>(
  async ({ id }, { actor }, format) => (await exportChecklist(actor, id, format)).chunks,
);

export const checklistsAsFile = offers<ChecklistView[]>(async (lists, { actor }, format) =>
  exportChecklists(
    actor,
    lists.map(({ id }) => id),
    format,
  ),
);
