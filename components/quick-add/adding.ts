import { onDemand } from '@/components/ui/on-demand';
import { announce, toast } from '@/components/ui/toast';
import type { Viewer } from '@/lib/dates/display';
import { excerpt, t } from '@/lib/messages';
import { overDefaults } from '@/rules/operations/gestures';
import { newUid } from '@/sync/held';
import type { Store } from '@/sync/store';
import type { Patch } from '@/sync/types';

export const parserPart = onDemand(() => import('./understood'));

/** On a bad signal a line is added as it stands, sooner than be kept waiting for the parser. */
const PARSER_WAIT_MS = 8_000;

let lastAdding: Promise<unknown> = Promise.resolve();

/** Brings the new row into view, or says where it went if this page does not show it. */
function show(store: Store, uid: string, text: string, atEnd: boolean): void {
  const row = document.querySelector(`[data-uid="${uid}"]`);
  const list = [...store.getState().lists.values()].find(({ items }) => items.has(uid));
  row?.scrollIntoView({ block: 'nearest' });
  if (row || !list) announce(t('QuickAdd.added', { title: excerpt(text) }));
  else
    toast(
      t(atEnd ? 'QuickAdd.addedToEnd' : 'QuickAdd.addedTo', { title: excerpt(text), list: excerpt(list.header.title) }),
      { topic: 'items' },
    );
}

/** Lines are added in the order that they were entered, even while the parser is on its way. */
export function addLine(store: Store, line: string, defaults: Patch, viewer: Viewer, ignore: string[]): void {
  const waiting = new AbortController();
  const parser = new Promise((resolve) => {
    void parserPart.load().then(resolve);
    setTimeout(resolve, PARSER_WAIT_MS);
    // A page that is closing or hidden may get no other chance.
    for (const name of ['pagehide', 'visibilitychange']) addEventListener(name, resolve, { signal: waiting.signal });
  }).finally(() => waiting.abort());
  lastAdding = Promise.allSettled([lastAdding, parser]).then(() => {
    const fields = parserPart.loaded?.readLine(line, viewer, ignore).fields ?? { itemText: line };
    const uid = newUid();
    store.change([{ operation: { addItem: { ...overDefaults(defaults, fields), uid } } }]);
    requestAnimationFrame(() => show(store, uid, fields.itemText, !defaults.due && !defaults.labels));
  });
}
