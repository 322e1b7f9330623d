import { toast } from '@/components/ui/toast';
import { excerpt, t } from '@/lib/messages';
import { placeAfterStep, type Step } from '@/rules/operations/gestures';
import type { WantedPlace } from '@/rules/operations/moving';
import { consult, rehearse } from '@/sync/overlay';
import type { Store } from '@/sync/store';
import type { Change, HeldItem } from '@/sync/types';
import { changeWithUndo, named, topmost, uidOf, update } from './commands';
import { toggleFolded } from './marks';
import { editable } from './rights';

function whyNot(store: Store, changes: Change[]): string | undefined {
  const { refusal } = rehearse(store.getState().lists, changes, store.account);
  return refusal && t(refusal.reason);
}

/** A move holds no words of the person's, so one that the rules refuse is not kept for them either. */
function move(store: Store, changes: Change[], message: string): void {
  const reason = whyNot(store, changes);
  if (reason) toast(reason, { topic: 'items' });
  else changeWithUndo(store, changes)(message);
}

export function moveToList(store: Store, asked: HeldItem[], checklist: number): void {
  const items = topmost(store, editable(store, asked)).filter((item) => item.checklist !== checklist);
  const title = store.getState().lists.get(checklist)?.header.title;
  if (items.length === 0 || title === undefined) return;
  const changes = items.map((item) => update(item, { checklist }));
  move(store, changes, t('Did.movedToList', { ...named(items), list: excerpt(title) }));
}

/** The first goes to the place, and the others follow it. */
export function moveWithin(store: Store, items: HeldItem[], { parent, after }: WantedPlace, step?: Step): void {
  if (parent) toggleFolded(String(parent), false);
  const uids = items.map(uidOf);
  const changes = items.map((item, index) => update(item, { parent, after: uids[index - 1] ?? after }));
  move(store, changes, t('Did.moved', { ...named(items), step: step ?? '' }));
}

function stepPlace(store: Store, item: HeldItem, step: Step): WantedPlace | undefined {
  return consult(store.getState().lists, placeAfterStep(uidOf(item), step));
}

export function canStep(store: Store, item: HeldItem, step: Step): boolean {
  const place = stepPlace(store, item, step);
  return place !== undefined && !whyNot(store, [update(item, place)]);
}

export function nudge(store: Store, item: HeldItem, step: Step): void {
  const place = stepPlace(store, item, step);
  if (place) moveWithin(store, editable(store, [item]), place, step);
}
