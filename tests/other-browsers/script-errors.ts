import type { Person } from './person';

/** Runs in the page, before its own scripts. Errors go to the tab's storage, where they outlive a navigation. */
function watch() {
  const note = (what) => sessionStorage.setItem('errors', `${sessionStorage.getItem('errors') ?? ''}${what}\n`);
  addEventListener('error', ({ message, filename }) => note(`${message} in ${filename}`));
  addEventListener('unhandledrejection', ({ reason }) => note(`Unhandled: ${reason}`));
  addEventListener('securitypolicyviolation', (event) => note(`${event.violatedDirective}: ${event.blockedURI}`));
  console.error = (...parts) => note(parts.join(' '));
  Object.assign(window, { watched: true });
  document.currentScript!.remove();
}

/** WebDriver has no console, so the proxy puts the watcher into each page, under the page's own nonce. */
export function withWatcher(html: string) {
  const nonce = /<script[^>]* (nonce="[^"]+")/.exec(html)?.[1];
  return html.replace('<head>', () => `<head><script ${nonce}>(${watch})()</script>`);
}

/** Every error in this tab so far, a line each. */
export function scriptErrors({ look }: Person): Promise<string> {
  return look(() => ('watched' in window ? (sessionStorage.getItem('errors') ?? '') : `Not watched: ${location}`));
}
