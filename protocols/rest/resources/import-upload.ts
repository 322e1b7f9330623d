import { Refusal } from '@/lib/errors';
import type { HttpRequest } from '@/protocols/http';

/** With no file name, the type can still say that a file is a table or Markdown. */
const STAND_INS = new Map([
  ['text/csv', '.csv'],
  ['text/tab-separated-values', '.tsv'],
  ['text/markdown', '.md'],
]);

/** The file in a request: its body, or the one file in a multipart form. */
export async function uploadOf(
  { headers }: HttpRequest,
  body: Uint8Array<ArrayBuffer>,
): Promise<{ file: Uint8Array; name?: string }> {
  const type = headers.get('content-type') ?? '';
  const mediaType = type.replace(/;.*/, '').trim().toLowerCase();
  if (mediaType !== 'multipart/form-data') return { file: body, name: STAND_INS.get(mediaType) };

  const form = await new Response(body, { headers: { 'content-type': type } }).formData().catch((cause: unknown) => {
    throw new Refusal('malformed', 'Http.notMultipart', { cause });
  });
  const [file, ...others] = form.values();
  if (file === undefined || others.length > 0) throw new Refusal('invalid', 'Http.oneFile');
  return typeof file === 'string'
    ? { file: Buffer.from(file) }
    : { file: new Uint8Array(await file.arrayBuffer()), name: file.name };
}
