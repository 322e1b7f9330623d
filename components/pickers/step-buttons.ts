import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease } from 'lucide';

export const STEP_BUTTONS = [
  { step: 'up', label: 'Move up', icon: ArrowUp },
  { step: 'down', label: 'Move down', icon: ArrowDown },
  { step: 'in', label: 'Indent', icon: IndentIncrease },
  { step: 'out', label: 'Outdent', icon: IndentDecrease },
] as const;
