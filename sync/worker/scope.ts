// The parts of a service worker's world that are used here. TypeScript's own cannot be loaded beside the DOM's.

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: Lasting;
  activate: Lasting;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  push: Lasting & { data: { json(): unknown } | null };
  pushsubscriptionchange: Lasting;
  notificationclick: Lasting & { notification: Notification };
}

interface Tab {
  url: string;
  focus(): Promise<unknown>;
}

interface Scope {
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
  skipWaiting(): Promise<void>;
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { type: 'window' }): Promise<Tab[]>;
    openWindow(url: string): Promise<unknown>;
  };
}

export const worker = self as unknown as Scope;
