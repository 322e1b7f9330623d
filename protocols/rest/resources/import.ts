import { z } from 'zod';
import { requireUser } from '@/core/actor';
import { carryOut } from '@/core/transfer/import';
import { getImport, listImports, undoImport } from '@/core/transfer/imports';
import { planImport } from '@/core/transfer/plan';
import { inChunks } from '@/formats/write';
import { LIMITS } from '@/lib/limits';
import { importQuery, importResultCodec, pastImportCodec, pastImportView } from '@/protocols/rest/codecs/transfer';
import { chooseMediaType, JSON_TYPE } from '@/protocols/rest/pipeline/negotiation';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { streamOf } from '@/protocols/rest/streams';
import { parseId } from '@/rules/refs';
import { PROGRESS_TYPE, progressOf, resultPieces } from './import-answers';
import { uploadOf } from './import-upload';

const LISTED = 100;

export const imports: Resource = {
  path: '/api/import',
  guard: requireUser,
  page: async () => '/import',
  GET: endpoint({
    summary: `Lists your last ${LISTED} imports`,
    returns: z.array(pastImportCodec),
    handle: async ({ actor }) => ({ value: (await listImports(actor, LISTED)).map(pastImportView) }),
  }),
  POST: endpoint<z.output<typeof importQuery>, Uint8Array<ArrayBuffer>, z.output<typeof importResultCodec>>({
    summary: 'Imports a file, all or nothing',
    description:
      `Send the file as the body or as multipart. With \`Accept: ${PROGRESS_TYPE}\` the answer is lines of ` +
      '`{done, total}`, and then one of `{summary}` or `{error}`.',
    query: importQuery,
    upload: { maxBytes: LIMITS.importBytes },
    returns: importResultCodec,
    produces: [PROGRESS_TYPE],
    creates: 'sometimes',
    async handle({ request, actor, body, query: { dryRun = false, ...options } }) {
      const { file, name } = await uploadOf(request, body);
      const plan = await planImport(actor, file, { ...options, filename: options.filename ?? name });
      if (chooseMediaType(request, [JSON_TYPE, PROGRESS_TYPE]) === PROGRESS_TYPE) {
        // Without the second header, nginx holds the lines back until the end.
        return new Response(progressOf(actor, plan, dryRun), {
          headers: { 'content-type': PROGRESS_TYPE, 'x-accel-buffering': 'no' },
        });
      }
      const importId = dryRun ? undefined : await carryOut(actor, plan);
      return new Response(streamOf(inChunks(resultPieces(plan, importId))), {
        status: importId ? 201 : 200,
        headers: { 'content-type': JSON_TYPE, ...(importId && { location: `/api/import/${importId}` }) },
      });
    },
  }),
};

export const pastImport: Resource = {
  path: '/api/import/{id}',
  guard: requireUser,
  GET: endpoint({
    summary: 'Reads what an import made',
    returns: pastImportCodec,
    handle: async ({ actor, params }) => ({ value: pastImportView(await getImport(actor, parseId(params.id ?? ''))) }),
  }),
  DELETE: endpoint({
    summary: 'Undoes an import',
    description: 'The lists that it made, or the items that it added, go to the trash.',
    handle: ({ actor, params }) => undoImport(actor, parseId(params.id ?? '')),
  }),
};
