import { Fragment, type ReactNode } from 'react';
import { rich } from '@/components/ui/rich';
import { formatNumber, t } from '@/lib/messages';
import type { Schema } from '@/protocols/rest/openapi/types';
import { Prose } from './text';

export interface FieldRow {
  name: string;
  schema: Schema;
  required?: boolean;
  description?: string;
}

export function shapeName({ $ref }: Schema): string | undefined {
  return $ref?.split('/').at(-1);
}

export function fieldsOf({ properties = {}, required = [] }: Schema): FieldRow[] {
  return Object.entries(properties as Record<string, Schema>).map(([name, schema]) => ({
    name,
    schema,
    required: required.includes(name),
    description: schema.description ?? schema.anyOf?.[0]?.description,
  }));
}

/** A schema in a few words, with links to the shapes that it names. */
export function TypeName({ schema }: { schema: Schema }): ReactNode {
  const { anyOf, items, properties, type = 'JSON', format, maxLength, minimum, maximum } = schema;
  const shape = shapeName(schema);
  const choices = 'const' in schema ? [schema.const] : schema.enum;
  if (shape)
    return (
      <a href={`#${shape}`} className="link">
        {shape}
      </a>
    );
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(' | ');
  if (items) return rich('Docs.arrayOf', { type: <TypeName schema={items as Schema} /> });
  if (properties) return `{ ${Object.keys(properties).join(', ')} }`;
  if (anyOf) {
    return anyOf.map((choice, index) => (
      <Fragment key={index}>
        {index > 0 && ' | '}
        <TypeName schema={choice} />
      </Fragment>
    ));
  }
  const range = minimum !== undefined && maximum !== undefined ? ` ${t('Docs.range', { minimum, maximum })}` : '';
  return `${format ?? [type].flat().join(' | ')}${range}${maxLength ? ` ≤ ${formatNumber(maxLength)}` : ''}`;
}

export function Fields({ rows }: { rows: FieldRow[] }): ReactNode {
  return (
    <dl className="divide-y text-sm">
      {rows.map(({ name, schema, required, description }) => (
        <div key={name} className="gap-x-4 py-2 sm:grid sm:grid-cols-[12rem_1fr]">
          <dt>
            <code className="text-xs font-semibold">{name}</code>
            {required && <span className="text-xs text-warning"> {t('Docs.required')}</span>}
          </dt>
          <dd lang="en" className="min-w-0">
            <span className="text-muted">
              <TypeName schema={schema} />
            </span>
            {description && (
              <p>
                <Prose>{description}</Prose>
              </p>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
