import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

/** Inserting again and again at one spot makes keys grow. Past this length the neighbours are spread out. */
export const MAX_POSITION_LENGTH = 32;

export interface Positioned {
  id: number;
  position: string;
}

export function byPosition(a: Positioned, b: Positioned): number {
  if (a.position === b.position) return a.id - b.id;
  return a.position < b.position ? -1 : 1;
}

/** A position before `siblings[index]`, and the fewest nearby siblings that must move to keep all keys short. */
export function placeAt(siblings: Positioned[], index: number): { position: string; moved: Positioned[] } {
  for (let reach = 0; ; reach = reach * 2 + 1) {
    const start = Math.max(0, index - reach);
    const near = siblings.slice(start, index + reach);
    const low = siblings[start - 1]?.position ?? null;
    const high = siblings[index + reach]?.position ?? null;
    if (low !== null && low === high) continue;

    const keys = generateNKeysBetween(low, high, near.length + 1);
    const limit = reach === 0 ? MAX_POSITION_LENGTH : MAX_POSITION_LENGTH / 2;
    if (keys.some((key) => key.length > limit)) continue;
    const [position = generateKeyBetween(low, high)] = keys.splice(index - start, 1);
    return { position, moved: near.map(({ id, position }, at) => ({ id, position: keys[at] ?? position })) };
  }
}
