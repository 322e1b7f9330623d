import type { ReactNode } from 'react';
import * as checklistActions from '@/app/(app)/_checklists/actions';
import { OfflineApp } from '@/components/offline/offline-app';

export default function OfflineShell(): ReactNode {
  return <OfflineApp actions={{ ...checklistActions }} />;
}
