import type { TypeName } from '@/protocols/rest/json-api/types';
import { acceptedTypes } from '@/protocols/rest/pipeline/input';
import { JSON_TYPE } from '@/protocols/rest/pipeline/negotiation';
import type { Method, Endpoint, Resource } from '@/protocols/rest/resource';
import { answerDocument, documentParameters, requestDocument } from './json-api';
import { refusalsOf } from './refusals';
import type { Schemas } from './schemas';
import type { Contents, OperationObject, Parameter, ResponseObject, Schema } from './types';

const text: Schema = { type: 'string' };

/** The JSON:API type of an operation, or of one of its media types. */
function documentType({ offers = [] }: Endpoint, mediaType?: string): TypeName | undefined {
  const offer = offers.find((one) => one.dialect && (mediaType ?? one.mediaType) === one.mediaType);
  return offer?.dialect?.type as TypeName | undefined;
}

function pathParameters({ path }: Resource): Parameter[] {
  return [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    ...(name === 'id' && path.includes('/checklist')
      ? { description: 'An id, or a `uid`.', schema: text }
      : { schema: { type: 'integer' } }),
  }));
}

function queryParameters(schemas: Schemas, operation: Endpoint): Parameter[] {
  const { properties = {}, required = [] } = operation.query ? schemas.resolve(schemas.of(operation.query)) : {};
  const own = Object.entries(properties as Record<string, Schema>).map(
    ([name, { description, ...schema }]): Parameter => ({
      name,
      in: 'query',
      description,
      required: required.includes(name),
      schema,
    }),
  );
  const type = documentType(operation);
  return [...own, ...(type ? documentParameters(type) : [])];
}

function headerParameter(method: Method, { replayDays = 1 }: Endpoint): Parameter {
  const [name, description] =
    method === 'GET'
      ? ['If-None-Match', 'Gives 304 if this `ETag` is still current.']
      : method === 'POST'
        ? [
            'Idempotency-Key',
            `A retry within ${replayDays === 1 ? '24 hours' : `${replayDays} days`} gets the first answer, unless that was too large to keep.`,
          ]
        : ['If-Match', 'Gives 412 unless this `ETag` is still current.'];
  return { name, in: 'header', description, schema: text };
}

function requestBody(schemas: Schemas, method: Method, operation: Endpoint): OperationObject['requestBody'] {
  if (operation.upload)
    return { required: true, content: { 'application/octet-stream': {}, 'multipart/form-data': {} } };
  if (!operation.body) return undefined;
  const plain = schemas.of(operation.body);
  const content = acceptedTypes(method, operation).map((mediaType): [string, Contents[string]] => {
    const type = documentType(operation, mediaType);
    return [mediaType, { schema: type ? requestDocument(schemas, type, plain) : plain }];
  });
  return { required: !operation.body.safeParse(undefined).success, content: Object.fromEntries(content) };
}

function answers(schemas: Schemas, method: Method, operation: Endpoint): Record<string, ResponseObject> {
  const { returns, offers = [], produces = [], creates } = operation;
  const plain = returns && schemas.of(returns);
  const content: Contents = plain ? { [JSON_TYPE]: { schema: plain } } : {};
  for (const mediaType of [...offers.map((offer) => offer.mediaType), ...produces]) {
    const type = documentType(operation, mediaType);
    content[mediaType] ??= type && plain ? { schema: answerDocument(schemas, type, plain) } : {};
  }
  if (Object.keys(content).length === 0) return { 204: { description: 'Done.' } };

  const paged = queryParameters(schemas, operation).some(({ name }) => name === 'cursor');
  const headers = {
    ...(returns && method === 'GET' && { ETag: { description: 'For `If-None-Match` and `If-Match`.', schema: text } }),
    ...(paged && { Link: { description: 'The next page, as `rel="next"`, if there is one.', schema: text } }),
  };
  const Location = { description: 'Where to read what was made.', schema: text };
  return {
    ...(creates !== 'always' && { 200: { description: 'OK.', headers, content } }),
    ...(creates && { 201: { description: 'Created.', headers: { Location }, content } }),
    ...(returns && method === 'GET' && { 304: { description: 'Your copy is current.' } }),
  };
}

/** `getChecklistsByIdMembers` for GET /api/checklists/{id}/members. */
function operationId(method: Method, path: string): string {
  const words = path.replace('/api/', '').replaceAll('{', 'by-').match(/\w+/g) ?? [];
  return method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

export function describeOperation(
  schemas: Schemas,
  resource: Resource,
  method: Method,
  operation: Endpoint,
): Omit<OperationObject, 'tags'> {
  const { summary, description, open } = operation;
  return {
    operationId: operationId(method, resource.path),
    summary,
    description,
    ...(open && { security: open === true ? [] : [{}, { token: [] }, { basic: [] }, { session: [] }] }),
    parameters: [
      ...pathParameters(resource),
      ...queryParameters(schemas, operation),
      headerParameter(method, operation),
    ],
    requestBody: requestBody(schemas, method, operation),
    responses: {
      ...answers(schemas, method, operation),
      ...(method === 'GET' &&
        resource.page && { 303: { description: 'A browser that asks for HTML is sent to the page.' } }),
      ...(method === 'POST' &&
        /^\/api\/(checklist|import)/.test(resource.path) && {
          303: { description: 'A retry whose first answer was too large to keep is sent to what it made or changed.' },
        }),
      ...refusalsOf(resource, method, operation),
    },
  };
}
