import { KeptCopy } from '@/sync/kept-copy';
import type { Store } from '@/sync/store';
import { markOf } from '@/core/live/mark';
import { Redraw } from './redraw';
import { SharedStream } from '@/sync/shared-stream';
import type { News } from '@/sync/stream';

/** The page that is kept up to date. */
export interface Page {
  /** A share link has none, and leaves no copy on the device. */
  session: string | undefined;
  /** `markOf` the lists as the server last drew them. */
  drawn(): string | undefined;
  draw(): Promise<void>;
  onNews(news: News): void;
}

function catchUp(store: Store, versions: Map<number, number>): void {
  for (const [id, { version }] of store.getState().confirmed) if (versions.get(id) !== version) void store.pull(id);
  // The signal may be back, with changes waiting.
  void store.sync();
}

/** Keeps the store, the device's copy and what the server drew up to date, until `signal` is aborted. */
export function follow(store: Store, page: Page, signal: AbortSignal): void {
  const copy = page.session === undefined ? undefined : new KeptCopy(store, page.session, signal);
  let stream = new SharedStream(store.account, onNews);
  const redraw = new Redraw(async () => {
    if (store.getState().connection === 'offline') throw new Error('There is no connection.');
    if (!stream.versions || markOf(stream.versions) !== page.drawn()) await page.draw();
  }, signal);

  function onNews(news: News): void {
    page.onNews(news);
    // A hidden tab catches up when it is shown.
    if (document.hidden && !stream.leading) return;
    const { confirmed, waiting } = store.getState();
    if (news.name === 'lists' && stream.versions) catchUp(store, stream.versions);
    if (news.name === 'message' || news.name === 'gone') {
      const { checklistId } = news.data;
      if (confirmed.has(checklistId)) void store.pull(checklistId, { version: stream.versions?.get(checklistId) });
    }
    // A list that went while it was open is back. Next would go on showing that the page was not found.
    const back = news.name === 'message' && location.pathname === `/lists/${news.data.checklistId}`;
    if (back && document.querySelector('[data-missing]')) location.reload();
    if (news.name === 'dropped' && !news.denied) void store.checkConnection();
    if (news.name === 'dropped' && news.denied) {
      // The store finds out for itself, and says so. A dead link's page goes, unless it holds changes to show.
      for (const id of [...confirmed.keys()].slice(0, 1)) void store.pull(id);
      if (!copy && waiting.length === 0) redraw.ask();
    }
    if (!copy || !stream.versions || news.name === 'notices') return;
    copy.fill(stream.versions);
    redraw.ask();
  }

  // This tab's own changes move the sidebar also where no stream gets through.
  let { news: seen } = store.getState();
  const unsubscribe = store.subscribe(() => {
    const { news } = store.getState();
    if (news !== seen && copy) redraw.ask();
    seen = news;
  });

  addEventListener('online', () => stream.reconnect(), { signal });
  addEventListener('pagehide', () => stream.close(), { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && (stream = new SharedStream(store.account, onNews)), {
    signal,
  });
  document.addEventListener('visibilitychange', () => document.hidden || stream.catchUp(), { signal });
  signal.addEventListener('abort', () => {
    unsubscribe();
    stream.close();
  });
}
