import type { Role } from '@/rules/roles';

export const ROLE_WORDS: Record<Role, { name: string; may: string }> = {
  viewer: { name: 'Viewer', may: 'Can read the list' },
  editor: { name: 'Editor', may: 'Can tick, add, edit and delete items' },
  owner: { name: 'Owner', may: 'Can also share, archive and delete the list' },
};

export const LINK_WORDS = { viewer: 'View only', editor: 'Tick and add' };
