// Everything that quick add needs to understand a line, which is fetched when the box is first used.
import { describeDue, type Viewer } from '@/lib/dates/display';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { t } from '@/lib/messages';
import { fieldsOfLine, parseQuickAdd, type QuickAddPart } from '@/rules/quick-add/parse';
import type { Patch } from '@/sync/types';

export interface Understood {
  kind: QuickAddPart['kind'];
  meaning: string;
  /** The words that said it. */
  sources: string[];
}

export interface LineReading {
  fields: Patch & { itemText: string };
  parts: QuickAddPart[];
  understood: Understood[];
}

export function readLine(line: string, viewer: Viewer, ignore: string[]): LineReading {
  const read = parseQuickAdd(line, { ...viewer, now: new Date(), ignore });
  const { due, repeat, priority, labels, parts } = read;
  const said = (kind: Understood['kind'], meaning: string | undefined): Understood[] => {
    const sources = parts.filter((part) => part.kind === kind).map(({ source }) => source);
    return meaning && sources.length > 0 ? [{ kind, meaning, sources }] : [];
  };
  return {
    fields: fieldsOfLine(read),
    parts,
    understood: [
      ...said('due', due && describeDue(due, viewer)),
      ...said('repeat', repeat && describeRepeat(repeat, due)),
      ...labels.map((label): Understood => ({ kind: 'label', meaning: label, sources: [`#${label}`] })),
      ...said('priority', priority ? t('Item.priorityLevel', { level: priority }) : undefined),
    ],
  };
}
