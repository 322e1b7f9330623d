import type { Shortcut } from './shortcuts';

/** The keys that act on item rows, for the `?` sheet. */
export const ITEM_SHORTCUTS: Shortcut[] = [
  { keys: ['j', 'or', 'k'], does: 'Shortcuts.step' },
  { keys: ['x', 'or', 'Space'], does: 'Shortcuts.tick' },
  { keys: ['e', 'or', 'Enter'], does: 'Shortcuts.open' },
  { keys: ['d'], does: 'Shortcuts.date' },
  { keys: ['t'], does: 'Shortcuts.today' },
  { keys: ['r'], does: 'Shortcuts.repeat' },
  { keys: ['1', '2', '3', 'or', '0'], does: 'Shortcuts.priority' },
  { keys: ['m'], does: 'Shortcuts.move' },
  { keys: ['Alt', '↑', 'or', '↓'], does: 'Shortcuts.reorder' },
  { keys: ['Alt', '→', 'or', '←'], does: 'Shortcuts.indent' },
  { keys: ['←', 'or', '→'], does: 'Shortcuts.fold' },
  { keys: ['s'], does: 'Shortcuts.select' },
  { keys: ['Shift', '↑', 'or', '↓'], does: 'Shortcuts.selectSeveral' },
  { keys: ['.'], does: 'Shortcuts.menu' },
  { keys: ['Delete'], does: 'Shortcuts.delete' },
];
