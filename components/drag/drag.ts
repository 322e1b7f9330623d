import { schedule, topmost, treeAround, uidOf } from '@/components/items/commands';
import { mark, NONE } from '@/components/items/marks';
import { moveToList, moveWithin } from '@/components/items/moves';
import { editable } from '@/components/items/rights';
import { itemsNamed, targetsAt, uidAt } from '@/components/items/row-elements';
import type { Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { dueOf } from '@/rules/items/due';
import { movedToDay } from '@/rules/operations/gestures';
import type { Store } from '@/sync/store';
import { ancestorsOf, childrenOf, familyOf, parentOf } from '@/sync/tree';
import type { HeldItem } from '@/sync/types';
import { slotAt } from './slot';

export interface Point {
  x: number;
  y: number;
}

const INDENT_PX = 28;
const EDGE_PX = 90;

const depthOf = (row: Element): number => Number(row.ariaLevel ?? 1) - 1;

function floating(className: string, text = ''): HTMLElement {
  return document.body.appendChild(Object.assign(document.createElement('div'), { className, textContent: text }));
}

/** One drag. Nothing moves until the drop, and the rows are read afresh each frame, so they may change meanwhile. */
export class Drag {
  readonly #store: Store;
  readonly #viewer: Viewer;
  readonly #outline: Element | null;
  readonly #uids: string[];
  readonly #family: Set<string>;
  /** Where the pointer would have to be to ask for the top level. */
  readonly #topLevelX: number;
  readonly #height: number;
  readonly #ghost: HTMLElement;
  readonly #line = floating('drop-line');
  #at: Point;
  #frame = 0;
  #target: HTMLElement | null = null;

  constructor(store: Store, viewer: Viewer, row: HTMLElement, from: Point) {
    const items = topmost(store, editable(store, targetsAt(store, row)));
    const levels = (item: HeldItem): number => ancestorsOf(treeAround(store, item), item).length;
    const families = items.map((item) => familyOf(treeAround(store, item), item));
    this.#store = store;
    this.#viewer = viewer;
    this.#at = from;
    this.#outline = row.closest('[data-outline]');
    this.#uids = items.map(uidOf);
    this.#family = new Set(families.flat().map(uidOf));
    this.#topLevelX = from.x - depthOf(row) * INDENT_PX;
    this.#height = Math.max(0, ...items.map((item, at) => levels(families[at]?.at(-1) ?? item) - levels(item)));
    this.#ghost = floating(
      'drag-ghost',
      items.length === 1 ? items[0]?.itemText : t('Common.itemCount', { count: items.length }),
    );
    document.body.dataset.dragging = '';
    this.#draw();
  }

  moveTo(point: Point): void {
    this.#at = point;
  }

  end(dropped: boolean): void {
    cancelAnimationFrame(this.#frame);
    const drop = this.#aim();
    this.#highlight(null);
    this.#ghost.remove();
    this.#line.remove();
    delete document.body.dataset.dragging;
    for (const row of document.querySelectorAll('[data-dragged]')) row.removeAttribute('data-dragged');
    if (!dropped || !drop) return;
    drop(itemsNamed(this.#store, this.#uids));
    mark({ selected: NONE });
  }

  #draw(): void {
    const { x, y } = this.#at;
    this.#ghost.style.translate = `${Math.min(x + 12, innerWidth - this.#ghost.offsetWidth - 8)}px ${y - 44}px`;
    const overPage = document.elementFromPoint(x, y)?.closest('nav#sidebar') === null;
    const push = Math.min(y - EDGE_PX, 0) + Math.max(y - innerHeight + EDGE_PX, 0);
    if (overPage && push !== 0) scrollBy(0, push / 5);
    this.#aim();
    this.#frame = requestAnimationFrame(() => this.#draw());
  }

  #highlight(target: HTMLElement | null): void {
    this.#target?.removeAttribute('data-drop-target');
    target?.setAttribute('data-drop-target', '');
    this.#target = target;
  }

  /** Shows where a drop would go now, and gives the way to make it. */
  #aim(): ((items: HeldItem[]) => void) | undefined {
    const [store, viewer] = [this.#store, this.#viewer];
    const under = document.elementFromPoint(this.#at.x, this.#at.y);
    const target = under?.closest<HTMLElement>('[data-checklist-id], [data-day]') ?? null;
    this.#highlight(target);
    this.#line.hidden = true;
    const rows = [...document.querySelectorAll<HTMLElement>('[data-rows] [data-uid]')];
    for (const row of rows) row.toggleAttribute('data-dragged', this.#family.has(uidAt(row)));

    const { checklistId, day } = target?.dataset ?? {};
    if (checklistId) return (items) => moveToList(store, items, Number(checklistId));
    if (day) return (items) => schedule(store, items, (item) => movedToDay(dueOf(item), day, viewer.timeZone), viewer);
    if (under?.closest('nav#sidebar')) return undefined;
    return this.#aimBetween(rows.filter((row) => row.parentElement === this.#outline && !this.#family.has(uidAt(row))));
  }

  #aimBetween(rows: HTMLElement[]): ((items: HeldItem[]) => void) | undefined {
    const { x, y } = this.#at;
    const boxes = rows.map((row) => row.getBoundingClientRect());
    const index = boxes.findLastIndex(({ top, height }) => top + height / 2 < y) + 1;
    const box = boxes[index - 1] ?? boxes[0];
    if (!box) return undefined;
    const stays = rows.map((row) => ({ uid: uidAt(row), depth: depthOf(row) }));
    const { depth, parent, after } = slotAt(stays, index, Math.round((x - this.#topLevelX) / INDENT_PX), this.#height);
    const inset = depth * INDENT_PX + 8;
    this.#line.hidden = false;
    this.#line.style.translate = `${box.left + inset}px ${index === 0 ? box.top : box.bottom}px`;
    this.#line.style.width = `${box.width - inset - 8}px`;
    return (items) => this.#isThere(items, parent, after) || moveWithin(this.#store, items, { parent, after });
  }

  #isThere([item, another]: HeldItem[], parent?: string | null, after?: string | null): boolean {
    if (!item || another) return !item;
    const tree = treeAround(this.#store, item);
    const above = parentOf(tree, item);
    const siblings = childrenOf(tree, above).map(uidOf);
    return (above ? uidOf(above) : null) === parent && (siblings[siblings.indexOf(uidOf(item)) - 1] ?? null) === after;
  }
}
