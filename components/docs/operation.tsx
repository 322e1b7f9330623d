import clsx from 'clsx';
import { ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { rich } from '@/components/ui/rich';
import { t } from '@/lib/messages';
import type { Contents, OpenApiDocument, OperationObject } from '@/protocols/rest/openapi/types';
import { Fields, fieldsOf, shapeName, TypeName } from './fields';
import { Prose } from './text';

const TONES: Record<string, string> = {
  get: 'bg-info-soft text-info',
  post: 'bg-accent-soft text-accent',
  delete: 'bg-danger-soft text-danger',
};

interface Props {
  api: OpenApiDocument;
  method: string;
  path: string;
  operation: OperationObject;
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="mt-4">
      <h3 className="border-b pb-1 text-xs font-semibold text-muted">{title}</h3>
      {children}
    </div>
  );
}

function MediaTypes({ content }: { content: Contents }): ReactNode {
  return (
    <p className="text-xs text-muted">
      {rich('Docs.mediaTypes', { types: <span lang="en">{Object.keys(content).join(', ')}</span> })}
    </p>
  );
}

function Body({ api, content }: { api: OpenApiDocument; content: Contents }): ReactNode {
  const schema = content['application/json']?.schema ?? {};
  return (
    <Part title={t('Docs.body')}>
      <Fields rows={fieldsOf(api.components.schemas[shapeName(schema) ?? ''] ?? schema)} />
      <MediaTypes content={content} />
    </Part>
  );
}

export function Operation({ api, method, path, operation }: Props): ReactNode {
  const { operationId, summary, description, parameters, requestBody, responses } = operation;
  const answers = Object.entries(responses).filter(([, { $ref }]) => !$ref);
  return (
    <details id={operationId} className="group">
      <summary lang="en" className="flex items-start gap-3 px-4 py-3 -outline-offset-2 hover:bg-hover">
        <span
          className={clsx(
            'mt-0.5 w-15 shrink-0 rounded-md py-px text-center text-[0.6875rem]/5 font-semibold',
            TONES[method] ?? 'bg-warning-soft text-warning',
          )}
        >
          {method.toUpperCase()}
        </span>
        <span className="min-w-0 flex-1">
          <code className="block text-[0.8125rem]/6 font-medium">
            {path.split(/(?=\/)/).map((segment, index) => (
              <span key={index} className="inline-block">
                {segment}
              </span>
            ))}
          </code>
          <span className="block text-sm text-muted">{summary}</span>
        </span>
        <Icon shape={ChevronRight} className="mt-1 size-4 text-muted transition-transform group-open:rotate-90" />
      </summary>
      <div className="px-4 pb-4 text-sm sm:pl-22">
        {description && (
          <p lang="en" className="mt-1">
            <Prose>{description}</Prose>
          </p>
        )}
        {requestBody && <Body api={api} content={requestBody.content} />}
        {(['query', 'header'] as const).map((place) => {
          const rows = parameters.filter((parameter) => parameter.in === place);
          return (
            rows.length > 0 && (
              <Part key={place} title={place === 'query' ? t('Docs.query') : t('Docs.headers')}>
                <Fields rows={rows} />
              </Part>
            )
          );
        })}
        <Part title={t('Docs.answers')}>
          {answers.map(([status, { description, content }]) => {
            const schema = content?.['application/json']?.schema;
            return (
              <div key={status} className="flex gap-4 pt-2">
                <code className="text-xs/5 font-semibold">{status}</code>
                <div>
                  <span lang="en">{schema ? <TypeName schema={schema} /> : description}</span>
                  {content && <MediaTypes content={content} />}
                </div>
              </div>
            );
          })}
        </Part>
      </div>
    </details>
  );
}
