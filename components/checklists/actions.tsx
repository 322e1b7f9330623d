'use client';

import { createContext, use, type ReactNode } from 'react';
import type { ChecklistActions } from './forms';

const ActionsContext = createContext<ChecklistActions | undefined>(undefined);

/** Someone with a share link has none. */
export const useChecklistActions = (): ChecklistActions | undefined => use(ActionsContext);

interface Props {
  actions: ChecklistActions;
  children: ReactNode;
}

/** What the forms about lists are sent to. */
export function ChecklistActionsProvider({ actions, children }: Props): ReactNode {
  return <ActionsContext value={actions}>{children}</ActionsContext>;
}
