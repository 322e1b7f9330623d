import { atField, Refusal } from '@/lib/errors';
import { msg, type Message } from '@/lib/messages';
import { isRelationship, type TypeName, TYPES } from './types';

const FIELDS = /^fields\[(\w+)\]$/;

function badParameter(name: string, detail: Message): Refusal {
  return new Refusal('malformed', atField(name, detail), { faults: [{ pointer: `/${name}`, detail }] });
}

function names(url: URL, parameter: string): string[] {
  return [...new Set(url.searchParams.getAll(parameter).flatMap((list) => list.split(',').filter(Boolean)))];
}

export function includesOf(url: URL, type: TypeName): string[] {
  const asked = names(url, 'include');
  if (asked.every((name) => isRelationship(type, name))) return asked;
  throw badParameter('include', msg('JsonApi.include', { known: Object.keys(TYPES[type].relationships).join(', ') }));
}

/** The sparse fieldset of a type, if one is asked for. */
export function fieldsOf(url: URL, type: TypeName): string[] | undefined {
  return url.searchParams.has(`fields[${type}]`) ? names(url, `fields[${type}]`) : undefined;
}

/** The operation's own name for a parameter: `filter[label]` is `label`, and `page[size]` is `limit`. */
export function plainName(parameter: string): string {
  return parameter === 'page[size]' ? 'limit' : parameter.replace(/^(?:filter|page)\[(\w+)\]$/, '$1');
}

/** The query as the operation knows it, without the parameters that only shape the document. */
export function plainQuery(url: URL, type: TypeName): string {
  includesOf(url, type);
  if (url.searchParams.has('sort')) throw badParameter('sort', 'JsonApi.sort');
  const plain = new URLSearchParams();
  for (const [name, value] of url.searchParams) {
    const fieldset = FIELDS.exec(name)?.[1];
    if (fieldset !== undefined && !Object.hasOwn(TYPES, fieldset)) throw badParameter(name, 'JsonApi.noSuchType');
    if (fieldset === undefined && name !== 'include') plain.append(plainName(name), value);
  }
  return plain.toString();
}
