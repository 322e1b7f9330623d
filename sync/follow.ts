import { KeptCopy } from './kept-copy';
import { OWN } from './replica';
import { SharedStream } from './shared-stream';
import type { Store } from './store';
import type { News } from './stream';

/** The page that is kept up to date. */
export interface Following {
  /** A share link has none, and leaves no copy on the device. */
  session: string | undefined;
  onNews(news: News): void;
}

function catchUp(store: Store, versions: Map<number, number>): void {
  for (const [id, { version }] of store.getState().confirmed) if (versions.get(id) !== version) void store.pull(id);
  // The signal may be back, with changes waiting.
  void store.sync();
}

/** Keeps the store and the device's copy up to date, until `signal` is aborted. */
export function follow(store: Store, page: Following, signal: AbortSignal): void {
  const copy = page.session === undefined ? undefined : new KeptCopy(store, page.session, signal);
  let stream = new SharedStream(store.account, onNews);

  function onNews(news: News): void {
    page.onNews(news);
    // A hidden tab catches up when it is shown.
    if (document.hidden && !stream.leading) return;
    const { confirmed, own } = store.getState();
    if (news.name === 'lists' && stream.versions) catchUp(store, stream.versions);
    if (news.name === 'message' || news.name === 'gone') {
      const { checklistId } = news.data;
      if (confirmed.has(checklistId)) void store.pull(checklistId, { version: stream.versions?.get(checklistId) });
    }
    if (news.name === 'account' && news.data.version !== own.version) void store.pull(OWN);
    if (news.name === 'dropped' && news.denied) {
      // The store finds out for itself, and says so.
      for (const id of [...confirmed.keys()].slice(0, 1)) void store.pull(id);
    } else if (news.name === 'dropped') {
      void store.checkConnection();
      // Views must become complete also where no stream gets through.
      copy?.fill(new Map([...confirmed].map(([id, { header }]) => [id, header.meta.version])));
    } else if (stream.versions && news.name !== 'notices') copy?.fill(stream.versions);
  }

  addEventListener('online', () => stream.reconnect(), { signal });
  addEventListener('pagehide', () => stream.close(), { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && (stream = new SharedStream(store.account, onNews)), {
    signal,
  });
  document.addEventListener('visibilitychange', () => document.hidden || stream.catchUp(), { signal });
  signal.addEventListener('abort', () => stream.close());
}
