import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import type { OpenApiDocument } from '@/protocols/rest/openapi/types';
import { Fields, fieldsOf } from './fields';
import { Chapter, Prose } from './text';

export function Errors({ api }: { api: OpenApiDocument }): ReactNode {
  const responses = Object.values(api.paths).flatMap((item) =>
    Object.values(item).flatMap(({ responses }) => Object.entries(responses)),
  );
  // Keys that are numbers come out in order.
  const refusals = Object.fromEntries(
    responses.flatMap(([status, { $ref }]) => ($ref ? [[status, $ref.split('/').at(-1)] as const] : [])),
  );
  return (
    <Chapter id="errors" title={t('Docs.errors')} description={t('Docs.errorsHint')}>
      <dl lang="en" className="card divide-y px-4 text-sm">
        {Object.entries(refusals).map(([status, name = '']) => (
          <div key={status} className="flex gap-4 py-2">
            <dt>
              <code className="text-xs font-semibold">{status}</code>
            </dt>
            <dd>
              <Prose>{api.components.responses[name]?.description}</Prose>
            </dd>
          </div>
        ))}
      </dl>
    </Chapter>
  );
}

/** Only those that something links to: an operation shows its own body in full. */
export function Shapes({ api }: { api: OpenApiDocument }): ReactNode {
  const { schemas, responses } = api.components;
  const answers = Object.values(api.paths).flatMap((item) => Object.values(item).map((one) => one.responses));
  const mentions = JSON.stringify([schemas, responses, answers]);
  const shown = Object.entries(schemas).filter(
    ([name]) => !name.startsWith('JsonApi') && mentions.includes(`/schemas/${name}"`),
  );
  return (
    <Chapter id="shapes" title={t('Docs.shapes')}>
      {shown.map(([name, schema]) => (
        <div key={name} id={name} className="card mb-4 px-4 target:border-accent">
          <h3 lang="en" className="border-b py-2.5 font-semibold">
            {name}
          </h3>
          <Fields rows={fieldsOf(schema)} />
        </div>
      ))}
    </Chapter>
  );
}
