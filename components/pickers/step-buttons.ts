import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease } from 'lucide';

export const STEP_BUTTONS = [
  { step: 'up', label: 'ItemMenu.moveUp', icon: ArrowUp },
  { step: 'down', label: 'ItemMenu.moveDown', icon: ArrowDown },
  { step: 'in', label: 'ItemMenu.indent', icon: IndentIncrease },
  { step: 'out', label: 'ItemMenu.outdent', icon: IndentDecrease },
] as const;
