import { STATUS_CODES } from 'node:http';
import { problemCodec } from '@/protocols/rest/codecs/problem';
import { JSON_API_TYPE } from '@/protocols/rest/json-api/media-type';
import { PROBLEM_TYPE } from '@/protocols/rest/pipeline/problem';
import type { Method, Endpoint, Resource } from '@/protocols/rest/resource';
import { errorDocument } from './json-api';
import type { Schemas } from './schemas';
import type { ResponseObject } from './types';

const MEANINGS = {
  400: 'The input cannot be parsed.',
  401: 'The credentials are missing or wrong.',
  403: 'You may not do this.',
  404: 'It does not exist, or you may not see it.',
  406: 'No representation fits `Accept` or `Accept-Charset`.',
  409: 'It conflicts with what is there, such as a taken name or a parent cycle.',
  410: 'It is in the trash.',
  412: 'A precondition failed.',
  413: 'The body is too large, or a batch’s results would be.',
  415: 'The body’s media type is not supported.',
  422: 'The input is not valid. `errors` points at each fault.',
  429: 'Too many requests or failed sign-ins. Wait for `Retry-After` seconds.',
  500: 'A fault on the server. Its log has the cause, under `requestId`.',
  503: 'The database is away. Wait for `Retry-After` seconds.',
};

function nameOf(status: string | number): string {
  return (STATUS_CODES[status] ?? '').replaceAll(' ', '');
}

export function refusalComponents(schemas: Schemas): Record<string, ResponseObject> {
  const content = {
    [PROBLEM_TYPE]: { schema: schemas.of(problemCodec) },
    [JSON_API_TYPE]: { schema: errorDocument(schemas) },
  };
  return Object.fromEntries(
    Object.entries(MEANINGS).map(([status, description]) => [nameOf(status), { description, content }]),
  );
}

/** The refusals that the pipeline and the core can give for an operation of this kind. */
export function refusalsOf({ path }: Resource, method: Method, operation: Endpoint): Record<string, ResponseObject> {
  const statuses = [
    [406, 412, 500, 503],
    operation.open === true && method === 'GET' ? [] : [401, 403, 429],
    path.includes('{') || operation.query ? [404, 410] : [],
    operation.query ? [400, 409, 422] : [],
    method === 'GET' ? [] : [400, 404, 409, 413, 415, 422],
  ].flat();
  return Object.fromEntries(statuses.map((status) => [status, { $ref: `#/components/responses/${nameOf(status)}` }]));
}
