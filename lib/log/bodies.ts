import { ACTION_FIELD } from '@/lib/next-internals';

/** A longer body is not logged, and no more of one is kept. */
export const MAX_LOGGED_BYTES = 8 * 1024;

export interface RawBody {
  contentType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Next's own fields hold a form action's arguments by position, so no name tells which of them are secret. */
function isPositional(name: string): boolean {
  const rest = name.replace(/^[\d_]*/, '');
  return rest === '' || rest.startsWith(ACTION_FIELD);
}

async function fieldsOf({ contentType, bytes }: RawBody): Promise<object> {
  const form = await new Response(bytes, { headers: { 'content-type': contentType } }).formData();
  const names = [...new Set(form.keys())].filter((name) => !isPositional(name));
  return Object.fromEntries(
    names.map((name) => {
      const all = form
        .getAll(name)
        .map((field) => (typeof field === 'string' ? field : `(file of ${field.size} bytes)`));
      return [name, all.length === 1 ? all[0] : all];
    }),
  );
}

/** The named values of a JSON or form body. Anything else gives undefined: without names, secrets cannot be found. */
export async function parseBody(body: RawBody): Promise<object | undefined> {
  const type = body.contentType.toLowerCase();
  try {
    if (type.startsWith('multipart/form-data')) return await fieldsOf(body);
    const text = new TextDecoder('utf-8', { fatal: true }).decode(body.bytes);
    const labelledForm = type.startsWith('application/x-www-form-urlencoded');
    const isPair = (pair: string): boolean => /^[\w%$.+-][\w%$.+:[\]-]*=/.test(pair);
    if (labelledForm && text.split('&').every(isPair)) return await fieldsOf(body);
    if (!labelledForm && type !== '' && !/^application\/([\w.-]+\+)?json\b/.test(type)) return undefined;
    const json: unknown = JSON.parse(text);
    return typeof json === 'object' && json !== null ? json : undefined;
  } catch {
    return undefined;
  }
}
