// The service worker. It leaves the API alone: the page's own outbox deals with that.
import type { NoticeWords } from '@/core/reminders/notices';
import { NAVIGATION_HEADER } from '@/lib/next-internals';
import { dropOldBuilds, isKeptFile, keepBuild, keptFile } from './files';
import { open, show, subscribeAgain } from './notifications';
import { partOfPage, wholePage } from './pages';
import { worker } from './scope';

worker.addEventListener('install', (event) => event.waitUntil(keepBuild().then(() => worker.skipWaiting())));

worker.addEventListener('activate', (event) => event.waitUntil(dropOldBuilds().then(() => worker.clients.claim())));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== location.origin || /^\/(api|dav|feeds)\//.test(pathname)) return;
  if (isKeptFile(pathname)) event.respondWith(keptFile(pathname).then((kept) => kept ?? fetch(request)));
  else if (request.mode === 'navigate') event.respondWith(wholePage(request, pathname));
  else if (request.headers.has(NAVIGATION_HEADER)) event.respondWith(partOfPage(request, pathname));
});

worker.addEventListener('push', (event) => {
  if (event.data) event.waitUntil(show(event.data.json() as NoticeWords));
});

worker.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(subscribeAgain()));

worker.addEventListener('notificationclick', (event) => event.waitUntil(open(event.notification)));
