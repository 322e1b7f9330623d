/** Calls `listener` before anything else acts on a plain click on a link to a page of this site. */
export function onLinkClick(listener: (url: URL, event: MouseEvent) => void, signal: AbortSignal): void {
  const onClick = (event: MouseEvent): void => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (!link || link.origin !== location.origin || link.target || link.hash || link.hasAttribute('download')) return;
    // A row's link opens its panel, on the same page.
    if (link.dataset.act) return;
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey && !event.altKey) listener(new URL(link.href), event);
  };
  document.addEventListener('click', onClick, { signal, capture: true });
}

/** Changes the address without a request. The page there is then drawn from the store. */
export function showHeld(href: string): void {
  const url = new URL(href, location.href);
  const samePage = url.pathname === location.pathname;
  if (url.href !== location.href) history.pushState(null, '', url);
  if (!samePage) scrollTo(0, 0);
}

/** The site names a list by its uid only while the server may not have it. */
export function isUnsavedList(path: string): boolean {
  return /^\/lists\/[\da-f]*-[\da-f-]+$/.test(path);
}
