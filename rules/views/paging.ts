/** The rows of a long list or a view that are shown at first, and added at a time. */
export const PAGE_ROWS = 100;

/** A list of up to this many items is shown whole. */
export const SHORT_LIST = 200;

/** Reads `?page=`. */
export function pageNumber(text: unknown): number {
  return typeof text === 'string' && /^[1-9]\d{0,4}$/.test(text) ? Number(text) : 1;
}
