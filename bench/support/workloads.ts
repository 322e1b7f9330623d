import { addList } from './data';
import { fetchText, type Site } from './http';
import type { Load, Step } from './load';

export const WORK = {
  read: 'GET a 100-item list',
  mixed: 'The same, with one write in ten',
  write: 'POST one item',
};

export type Workloads = Record<keyof typeof WORK, () => Promise<Load>>;

export const NEW_TEXT = 'Buy onions and a bag of rice';

let edits = 0;

/** New each time, so that every write changes something. */
export function editedText(): string {
  return `Edited ${++edits}`;
}

export function oneWriteInTen(read: Step, write: Step): Step[] {
  return [...Array<Step>(9).fill(read), write];
}

export function countOf(needle: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) count++;
  return count;
}

/** Every round gets a new list. The sites are instances on one database. */
export function ticklistWorkloads(first: Site, ...others: Site[]): Workloads {
  const sites = [first, ...others];
  return {
    async read() {
      const path = `/api/checklists/${(await addList(first, 100)).checklistId}`;
      const expected = await fetchText(first, path);
      return { sites, steps: [{ method: 'GET', path, isRight: (body) => body === expected }] };
    },
    async mixed() {
      const { checklistId, checklistItems } = await addList(first, 100);
      const steps = oneWriteInTen(
        {
          method: 'GET',
          path: `/api/checklists/${checklistId}`,
          isRight: (body) => countOf('"itemText"', body) === 100,
        },
        {
          method: 'PATCH',
          path: `/api/checklistitems/${checklistItems[50]?.checklistItemId}`,
          body: () => ({ itemText: editedText() }),
          isRight: (body) => body.includes('"Edited '),
        },
      );
      return { sites, steps };
    },
    write: () => addingTo(1, first, ...others),
  };
}

/** POSTs of one item, to so many new lists in turn. */
export async function addingTo(lists: number, first: Site, ...others: Site[]): Promise<Load> {
  const ids: number[] = [];
  while (ids.length < lists) ids.push((await addList(first, 0)).checklistId);
  let sent = 0;
  const body = (): object => ({ itemText: NEW_TEXT, checklist: ids[sent++ % lists] });
  const step: Step = { method: 'POST', path: '/api/checklistitems', body, isRight: (text) => text.includes(NEW_TEXT) };
  return { sites: [first, ...others], steps: [step] };
}
