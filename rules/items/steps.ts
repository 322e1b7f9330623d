export const STEPS = ['up', 'down', 'in', 'out'] as const;
export type Step = (typeof STEPS)[number];

interface Around<Name> {
  /** The siblings on either side, nearest first. Two before and one after are enough. */
  before: Name[];
  after: Name[];
  /** The parent, then its parent. */
  above: Name[];
}

/** Where one step takes an item, or undefined when it can go no further that way. */
export function placeAfterStep<Name>(
  step: Step,
  { before: [previous, earlier], after: [next], above: [parent, grandparent] }: Around<Name>,
): { parent: Name | null; after?: Name | null } | undefined {
  if (step === 'up') return previous === undefined ? undefined : { parent: parent ?? null, after: earlier ?? null };
  if (step === 'down') return next === undefined ? undefined : { parent: parent ?? null, after: next };
  if (step === 'in') return previous === undefined ? undefined : { parent: previous };
  return parent === undefined ? undefined : { parent: grandparent ?? null, after: parent };
}
