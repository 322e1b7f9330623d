import type { Role } from '@/rules/roles';
import type { Item } from '@/rules/items/item';
import type { Row } from '@/lib/database';

/** A list as one actor sees it. */
export interface Checklist extends Row.Checklist {
  role: Role;
  /** Its place among the actor's lists. */
  position: string;
  /** Whether it is the actor's Inbox. */
  inbox: boolean;
}

export interface ChecklistWithItems extends Checklist {
  /** In display order, each parent before its children. */
  items: Item[];
}
