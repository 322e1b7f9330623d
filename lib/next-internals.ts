// What Ticklist knows of Next that Next does not promise. tests/browser/next-internals.spec.ts checks each of these.
// The build's own reaches, in scripts/{action-ids,browser-files,split-messages}.js, fail the build when they miss.

/** On the request for a page's content when a link is followed. Any error status makes Next load the page whole. */
export const NAVIGATION_HEADER = 'rsc';

/** On the request that runs a form action. */
export const ACTION_HEADER = 'next-action';

/** How the hidden fields begin by which a form names its action when there is no script. */
export const ACTION_FIELD = '$ACTION';

/** The id of the `html` element in the empty page that Next sends when a page calls `notFound()`. */
export const EMPTY_PAGE_ID = '__next_error__';

/** Where Next fetches the page that a form action redirects to. Without it, from whatever the Host header says. */
export const OWN_ORIGIN_VARIABLE = '__NEXT_PRIVATE_ORIGIN';

/** Next refuses a form action unless the host in its Origin is the one in this header. */
export const TRUSTED_HOST_HEADER = 'x-forwarded-host';

/** Under the package's root, the files that Next serves at /_next/static. */
export const STATIC_FOLDER = '.next/static';

/** An address as the reader sees it, without what Next adds to keep caches apart. */
export function withoutCacheKey(url: string): string {
  return url.replace(/[?&]_rsc(=[^&]*)?(?=&|$)/, '');
}

/** Adds a step to the history at the same address. With Next's own state in it, the router leaves the step alone. */
export function pushUnroutedStep(marks: object): void {
  history.pushState({ ...(history.state as object), ...marks }, '');
}
