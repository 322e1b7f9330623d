import type { HeldItem, PackedLists, PageLists } from './types';

const unpacked = new WeakMap<PackedLists, PageLists>();

function parse({ lists, items }: PackedLists): PageLists {
  const bare = JSON.parse(lists) as Omit<PageLists[number], 'items'>[];
  return bare.map((list, at) => ({ items: JSON.parse(items[at] ?? '[]') as HeldItem[], ...list }));
}

/** Gives the same seed each time, so that a page that is gone back to is known to bring nothing new. */
export function unpack(packed: PackedLists): PageLists {
  const seed = unpacked.get(packed) ?? parse(packed);
  unpacked.set(packed, seed);
  return seed;
}
