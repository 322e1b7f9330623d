import { today } from '@/lib/dates/due';
import { checkRule, firstOccurrence } from '@/lib/dates/repeat';
import { invalid } from '@/lib/errors';
import { differingFields, type FieldsPatch, patched } from './fields';
import type { ItemContent } from './item';

/** The content after a patch, with its date, repeat and series made to agree. `zone` is the account's. */
export function changedContent(current: ItemContent, patch: FieldsPatch, zone: string, now: Date): ItemContent {
  const fields = patched(current, patch, zone);
  const { due: given, repeat } = fields;
  if (!repeat) return { ...fields, series: null };
  if (!given && patch.repeat === undefined)
    throw invalid('/due', 'A repeating item needs a due date. Clear its repeat too.');

  const start = given ?? { date: today(zone, now) };
  const sameRule = repeat.rule === current.repeat?.rule;
  const sameStart = !differingFields(current, fields).includes('due');
  const rule = sameRule && sameStart ? repeat.rule : checkRule(repeat.rule, start);
  const due = given ?? { date: firstOccurrence(rule, start.date) };
  // A new rule starts a new series. A new date moves the series, which keeps its count.
  const series =
    sameRule && current.series ? { ...current.series, start: sameStart ? current.series.start : due } : null;
  return { ...fields, due, repeat: { ...repeat, rule }, series };
}
