import type { PackedSeed, Seed } from './types';

const unpacked = new WeakMap<PackedSeed, Seed>();

/** Gives the same seed each time, so that a page that is gone back to is known to bring nothing new. */
export function unpack(packed: PackedSeed): Seed {
  const seed = unpacked.get(packed) ?? (JSON.parse(packed.json) as Seed);
  unpacked.set(packed, seed);
  return seed;
}
