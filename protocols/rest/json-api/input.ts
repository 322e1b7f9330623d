import { z } from 'zod';
import { because, pointerTo } from '@/core/values';
import { invalid, isRefusal, Refusal } from '@/lib/errors';
import { msg, t } from '@/lib/messages';
import { inEnglish } from '@/lib/messages/catalogue';
import { decode } from '@/protocols/rest/codecs/strict';
import type { Call } from '@/protocols/rest/resource';
import { isRelationship, type Plain, type TypeName, TYPES } from './types';

// Members that JSON:API does not define are ignored, as it asks. Attributes are checked by the operation's own codec.
const identifier = z.object({ type: z.string(), id: z.string() });
const linkage = z.union([identifier, z.array(identifier), z.null()], {
  error: because('JsonApi.linkage'),
});
const document = z.object({
  data: z.object({
    type: z.string(),
    id: z.string().optional(),
    attributes: z.record(z.string(), z.unknown()).optional(),
    relationships: z.record(z.string(), z.object({ data: linkage })).optional(),
  }),
});

function requireRightId(id: string | undefined, { request, params }: Call): void {
  if (request.method === 'POST') {
    if (id !== undefined) throw invalid('/data/id', 'JsonApi.serverChoosesId', 'forbidden');
  } else if (id === undefined) throw invalid('/data/id', 'Value.required');
  else if (id !== params.id) throw invalid('/data/id', 'JsonApi.otherId', 'conflict');
}

function relatedId(type: TypeName, name: string, data: z.output<typeof linkage>, creating: boolean): unknown {
  const at = pointerTo(['data', 'relationships', name]);
  const relationship = isRelationship(type, name) ? TYPES[type].relationships[name] : undefined;
  if (!relationship)
    throw invalid(at, msg('JsonApi.unknownRelationship', { known: Object.keys(TYPES[type].relationships).join(', ') }));
  if (relationship.many) {
    if (creating && Array.isArray(data) && data.length === 0) return undefined;
    throw invalid(at, 'JsonApi.replaceItems', 'forbidden');
  }
  if (data === null) return null;
  if (Array.isArray(data)) throw invalid(`${at}/data`, 'JsonApi.oneResource');
  if (data.type !== relationship.type)
    throw invalid(`${at}/data/type`, msg('Value.exactly', { value: relationship.type }), 'conflict');
  return /^\d+$/.test(data.id) ? Number(data.id) : data.id;
}

/** A request document as the plain JSON that the operation's codec reads. */
export function unwrap(type: TypeName, json: unknown, call: Call): Plain {
  const { id, attributes = {}, relationships = {}, ...data } = decode(document, json).data;
  if (data.type !== type) throw invalid('/data/type', msg('Value.exactly', { value: type }), 'conflict');
  requireRightId(id, call);
  const misplaced = Object.keys(attributes).find((name) => name === TYPES[type].idKey || isRelationship(type, name));
  if (misplaced) throw invalid(`/data/attributes/${misplaced}`, 'JsonApi.notAttribute');

  const related = Object.entries(relationships)
    .map(([name, { data }]) => [name, relatedId(type, name, data, call.request.method === 'POST')] as const)
    .filter(([, value]) => value !== undefined);
  const own = Object.entries(attributes).filter(([name]) => !name.startsWith('@'));
  return Object.fromEntries([...own, ...related]);
}

/** Points a refusal of the unwrapped body at the document. A related resource that is not there is 404. */
export function relocate(type: TypeName, error: unknown): unknown {
  if (!isRefusal(error) || error.faults.length === 0) return error;
  const faults = error.faults.map(({ pointer, detail }) => {
    const member = isRelationship(type, pointer.split('/')[1] ?? '') ? 'relationships' : 'attributes';
    return { pointer: `/data/${member}${pointer}`, detail };
  });
  const missing = faults.every(
    ({ pointer, detail }) => pointer.startsWith('/data/rel') && inEnglish(() => t(detail)).includes(' no such '),
  );
  return new Refusal(missing ? 'not-found' : error.code, error.reason, { faults });
}
