import { LIMITS } from '@/lib/limits';

/** Lower case, with no accents, spaces or punctuation: how headers and keywords are compared. */
export function keyword(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A look-up from keywords, which are given with commas between them. */
export function vocabulary<T>(entries: [T, string][]): (text: string) => T | undefined {
  const meanings = new Map(
    entries.flatMap(([meaning, words]) =>
      words.split(',').map((word) => [keyword(word) || word.trim(), meaning] as const),
    ),
  );
  return (text) => meanings.get(keyword(text) || text.replaceAll('\uFE0F', '').trim());
}

/** Spreadsheets turn 1 into 1.0, 1,0 or 1.00E+00. */
export function readNumber(text: string): number | undefined {
  const digits = text.slice(0, 40).normalize('NFKC').trim().replace(',', '.');
  return /^[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

const yesOrNo = vocabulary([
  [
    true,
    `yes, y, true, t, x, done, complete, completed, finished, closed, checked, resolved, ok, 100%, ✓, ✔, ☑, ☒, ✅, √, ja, j,
     wahr, erledigt, oui, vrai, fait, terminé, sí, sim, verdadero, verdadeiro, vero, hecho, completado, fatto, concluído,
     waar, klaar, tak, да, истина, готово, выполнено, 是, 完成, 已完成, はい, 完了, 済, 예, 완료`,
  ],
  [
    false,
    `no, n, false, f, todo, open, pending, incomplete, not done, not started, needs action, unchecked, active, new, normal,
     0%, -, –, ☐, ⬜, ❌, ✗, [ ], [], nein, falsch, offen, non, faux, à faire, falso, não, pendiente, nee, onwaar, nej, nie,
     нет, ложь, 否, 未完成, いいえ, 未完了, 아니오, 아니요`,
  ],
]);

export function readYesNo(text: string): boolean | undefined {
  const number = readNumber(text);
  if (number === undefined) return yesOrNo(text);
  return number === 0 ? false : [1, -1, 100].includes(number) || undefined;
}

const rankNamed = vocabulary<number | null>([
  [
    1,
    'high, highest, h, a, p1, urgent, critical, important, yes, true, !!!, hoch, haute, élevée, alta, hoog, высокий, 高',
  ],
  [2, 'medium, med, m, b, p2, !!, mittel, moyenne, media, gemiddeld, средний, 中'],
  [3, 'low, lowest, l, c, p3, !, niedrig, basse, baja, baixa, bassa, laag, низкий, 低'],
  [null, 'none, no, false, normal, p4, -, keine, aucune'],
]);

/** 1 (highest) to 3, or null for none. */
export function readRank(text: string): number | null | undefined {
  const number = readNumber(text);
  if (number === undefined) return rankNamed(text);
  return [0, 1, 2, 3, 4].includes(number) ? number % 4 || null : undefined;
}

export function readLabels(text: string): string[] {
  const cell = text.slice(0, LIMITS.notesLength * 2);
  if (cell.startsWith('["')) {
    try {
      return (JSON.parse(cell) as unknown[]).map(String);
    } catch {
      // Not JSON after all: split it like any other text.
    }
  }
  if (cell.split(/\s+/).every((word) => /^[#@][^,;|]+$/.test(word)))
    return cell.split(/\s+/).map((word) => word.slice(1));
  return cell.split(/[,;|\n]/);
}

/** Plain words with commas where `readLabels` would give them back, and otherwise a JSON array. */
export function writeLabels(labels: string[]): string {
  return labels.some((label) => /[,;|\n]|^[#@[]/.test(label)) ? JSON.stringify(labels) : labels.join(', ');
}

export function readReminders(text: string): number[] | undefined {
  const leads = text.split(/[,; ]+/, 100).map(readNumber);
  return leads.every((lead): lead is number => Number.isInteger(lead) && isLead(lead ?? NaN)) ? leads : undefined;
}

/** Whether a reminder can come this many minutes early: from a year before to a day after. */
export const isLead = (minutes: number): boolean => minutes >= -24 * 60 && minutes <= 366 * 24 * 60;
