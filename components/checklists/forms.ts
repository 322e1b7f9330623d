// What the forms about a list mean, whether the server or the store carries them out.
import { type Destination, DESTINATIONS } from '@/components/ui/destinations';
import type { ButtonAction, FormAction } from '@/components/ui/form-state';
import type { Shelf } from '@/rules/views/overview';

/** But for `create`, each takes the list as `id`. */
export interface ChecklistActions {
  create: FormAction;
  edit: FormAction;
  /** With `after`: the list to follow, or empty for first. */
  move: ButtonAction;
  reset: ButtonAction;
  duplicate: ButtonAction;
  saveAsTemplate: ButtonAction;
  startRun: ButtonAction;
  archive: ButtonAction;
  unarchive: ButtonAction;
  /** With `leave`, it goes on to the list's shelf. */
  remove: ButtonAction;
}

export const SHELVES: Record<Shelf, Destination> = {
  active: DESTINATIONS.lists,
  templates: DESTINATIONS.templates,
  archived: DESTINATIONS.archived,
};

export function nameAndColor(data: FormData): { title: string; color: string | null } {
  const [title, color] = [data.get('title'), data.get('color')].map((value) =>
    typeof value === 'string' ? value : '',
  );
  return { title: title?.trim() ?? '', color: color || null };
}
