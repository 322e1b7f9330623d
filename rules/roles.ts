export const ROLES = ['viewer', 'editor', 'owner'] as const;
export type Role = (typeof ROLES)[number];

/** `tick` is ticking and adding, all that an editor's link allows. `share` is an owner's say in who has the list. */
export type Need = 'view' | 'tick' | 'edit' | 'own' | 'share';
