import type { Item, PackedSeed, Seed } from './types';

const unpacked = new WeakMap<PackedSeed, Seed>();

function parse({ lists, items }: PackedSeed): Seed {
  const bare = JSON.parse(lists) as Omit<Seed[number], 'items'>[];
  return bare.map((list, at) => ({ items: JSON.parse(items[at] ?? '[]') as Item[], ...list }));
}

/** Gives the same seed each time, so that a page that is gone back to is known to bring nothing new. */
export function unpack(packed: PackedSeed): Seed {
  const seed = unpacked.get(packed) ?? parse(packed);
  unpacked.set(packed, seed);
  return seed;
}
