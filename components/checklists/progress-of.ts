import type { Checklist } from '@/core/checklists/access';
import type { Progress } from './progress';

export type Counted = Pick<Checklist, 'id' | 'version' | 'finishedCount' | 'itemCount'>;

export function progressOf({ id, version, finishedCount, itemCount }: Counted): Progress {
  return { id, version, done: finishedCount, total: itemCount };
}
