// Apart from `./lists`, or every page that reads the lists would load its script.
import type { ReactNode } from 'react';
import { Redrawn } from '@/components/live/redrawn';
import { markOf } from '@/core/live/mark';
import { signedIn } from './actor';
import { currentLists } from './lists';
import { redraw } from './redraw';

/** For a page that shows more of the lists than the store holds: the server draws it again when any of them changes. */
export async function FollowsLists(): Promise<ReactNode> {
  const lists = await currentLists(await signedIn());
  return <Redrawn mark={markOf(new Map(lists.map(({ id, version }) => [id, version])))} redraw={redraw} />;
}
