import { z } from 'zod';
import { Refusal } from '@/lib/errors';

type Schema = z.core.JSONSchema.JSONSchema;

const described = new WeakMap<z.ZodType, Schema>();

/** A field's schema and its alternatives, with references followed. */
function choicesOf(field: Schema | boolean | undefined, root: Schema): Schema[] {
  if (typeof field !== 'object') return [];
  const referred = field.$ref ? root.$defs?.[field.$ref.replace('#/$defs/', '')] : undefined;
  return [field, ...[referred, ...(field.anyOf ?? [])].flatMap((choice) => choicesOf(choice, root))];
}

/** Text that does not fit is left as it is, for the codec to refuse. */
function typed(text: string, choices: Schema[]): unknown {
  const takes = (type: string): boolean => choices.some((choice) => [choice.type].flat().includes(type as 'string'));
  if ((takes('integer') || takes('number')) && /^-?\d+$/.test(text)) return Number(text);
  if (takes('boolean') && /^(true|false|on|1|0)$/.test(text)) return text !== 'false' && text !== '0';
  return text === '' && takes('null') ? null : text;
}

function unescape(text: string): string {
  try {
    // A percent sign that starts no escape is itself: `curl -d itemText=50%` sends it so.
    return decodeURIComponent(text.replaceAll('+', ' ').replace(/%(?![0-9a-f]{2})/gi, '%25'));
  } catch {
    throw new Refusal('malformed', 'Http.badPercent');
  }
}

/** A query string or a form post as the JSON that the codec expects. An array is a repeated name. */
export function fromPairs(codec: z.ZodType, encoded: string): Record<string, unknown> {
  if (encoded === '') return {};
  const root = described.get(codec) ?? z.toJSONSchema(codec, { io: 'input', unrepresentable: 'any' });
  described.set(codec, root);
  const fields = new Map(choicesOf(root, root).flatMap(({ properties = {} }) => Object.entries(properties)));

  const texts = new Map<string, string[]>();
  for (const pair of encoded.split('&').filter(Boolean)) {
    const [name = '', text = ''] = pair.split(/=(.*)/s, 2).map(unescape);
    if (!texts.get(name)?.push(text)) texts.set(name, [text]);
  }
  return Object.fromEntries(
    [...texts].map(([name, all]) => {
      const choices = choicesOf(fields.get(name), root);
      const element = choices.find(({ type }) => type === 'array')?.items as Schema | undefined;
      if (element) return [name, all.filter(Boolean).map((text) => typed(text, choicesOf(element, root)))];
      return [name, all.length > 1 ? all : typed(all[0] ?? '', choices)];
    }),
  );
}
