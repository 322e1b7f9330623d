import { z } from 'zod';
import type { Schema } from './types';

const PREFIX = '#/components/schemas/';

function refTo(name: string): Schema {
  return { $ref: PREFIX + name };
}

/** Leaves out what Zod adds that says nothing to a reader: the range of safe integers, and patterns for formats. */
function tidy({ jsonSchema }: { jsonSchema: Schema }): void {
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.format === 'date-time') delete jsonSchema.pattern;
}

/** Turns codecs into JSON Schema, and collects those that have an `id` as the document's components. */
export class Schemas {
  readonly named: Record<string, Schema> = {};

  /** The wire is the input side of a codec, in answers too. */
  of(codec: z.ZodType): Schema {
    const generated = z.toJSONSchema(z.object({ root: codec }), { io: 'input', override: tidy });
    const { $defs, properties } = JSON.parse(JSON.stringify(generated).replaceAll('"#/$defs/', `"${PREFIX}`)) as Schema;
    Object.assign(this.named, $defs);
    return properties?.root as Schema;
  }

  nameOf({ $ref }: Schema): string | undefined {
    return $ref?.slice(PREFIX.length);
  }

  resolve(schema: Schema): Schema {
    const referred = this.named[this.nameOf(schema) ?? ''];
    return referred ? this.resolve(referred) : schema;
  }

  add(name: string, schema: Schema): Schema {
    this.named[name] = schema;
    return refTo(name);
  }
}
