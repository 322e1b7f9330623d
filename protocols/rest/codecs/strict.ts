// Decoding that reports every fault at once, each at its pointer.
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { because, pointerTo, reasonOf } from '@/core/values';
import { atField, type Fault, Refusal } from '@/lib/errors';
import { msg, type FilledMessage } from '@/lib/messages';

const MAX_FAULTS = 100;

/** An object that takes no other keys. Its known keys travel in the issue's message, for the "did you mean". */
export function strict<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const error: z.core.$ZodErrorMap = (issue) =>
    issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined;
  return z.strictObject(shape, { error }) as z.ZodObject<Shape, z.core.$strict>;
}

const faultsInParse = new WeakMap<object, number>();

/**
 * A long array whose elements are no longer looked at once the parse has failed with more faults than are reported. Zod
 * has no such limit, and would spend seconds and hundreds of megabytes on a megabyte of `{},{},…`.
 */
export function many<Element extends z.ZodType>(element: Element): z.ZodArray<z.ZodLazy<Element>> {
  const counted = z.lazy(() => element);
  counted._zod.run = (payload, parse) => {
    // Twice the limit, because a fault in a list in a batch is counted at both levels.
    if ((faultsInParse.get(parse) ?? 0) > 2 * MAX_FAULTS) return payload;
    const result = element._zod.run(payload, parse) as z.core.ParsePayload<never>;
    if (result.issues.length > 0) faultsInParse.set(parse, (faultsInParse.get(parse) ?? 0) + result.issues.length);
    return result;
  };
  return z.array(counted);
}

function nearest(key: string, known: string[]): string | undefined {
  const typed = key.slice(0, 50).toLowerCase().replace(/[-_ ]/g, '');
  const scored = known
    .map((name) => ({ name, score: distance(typed, name.toLowerCase()) }))
    .sort((a, b) => a.score - b.score);
  const close = scored.find(({ score }) => score <= Math.min(2, typed.length / 2));
  const overlaps = (name: string): boolean => typed.length > 3 && (name.includes(typed) || typed.includes(name));
  return (close ?? scored.find(({ name }) => overlaps(name.toLowerCase())))?.name;
}

/** "a or b or c", as the API has always put it. */
function anyOf([first = '', ...others]: string[]): FilledMessage | string {
  return others.length > 0 ? msg('Value.or', { first, others: anyOf(others) }) : first;
}

const explain: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return because('Value.required');
  if (issue.code === 'invalid_type') return because(msg('Value.kind', { kind: issue.expected }));
  if (issue.code === 'invalid_value') return because(msg('Value.exactly', { value: anyOf(issue.values.map(String)) }));
  if (issue.code === 'too_small' && issue.origin === 'number')
    return because(msg('Value.atLeast', { minimum: Number(issue.minimum) }));
  if (issue.code === 'too_big' && issue.origin === 'number')
    return because(msg('Value.atMost', { maximum: Number(issue.maximum) }));
  return undefined;
};

function faultsOf(issue: z.core.$ZodIssue, source: string): Fault[] {
  if (issue.code !== 'unrecognized_keys') return [{ pointer: pointerTo(issue.path), detail: reasonOf(issue) }];
  return issue.keys.slice(0, MAX_FAULTS).map((key) => {
    const meant = nearest(key, issue.message.split(' '));
    return {
      pointer: pointerTo([...issue.path, key]),
      detail: meant ? msg('Value.unknownNameLike', { source, meant }) : msg('Value.unknownName', { source }),
    };
  });
}

export function decode<T>(codec: z.ZodType<T>, input: unknown, source: 'body' | 'query' = 'body'): T {
  const result = codec.safeParse(input, { error: explain });
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, MAX_FAULTS)
    .flatMap((issue) => faultsOf(issue, source))
    .slice(0, MAX_FAULTS);
  const summary = faults
    .slice(0, 3)
    .map(({ pointer, detail }) => (pointer ? atField(pointer.slice(0, 100), detail) : msg(detail)));
  throw new Refusal('invalid', msg('Value.invalidInput', { source, faults: summary }), { faults });
}

/** A wire shape and its model, whose names and nesting are free to differ. */
export function codec<Wire extends z.ZodType, Model>(
  wire: Wire,
  directions: { decode(wire: z.output<Wire>): Model; encode(model: Model): z.output<Wire> },
): z.ZodType<Model, z.input<Wire>> {
  return z.codec(wire, z.custom<Model>(), directions);
}
