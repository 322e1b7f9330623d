export const SHELL_PATH = '/offline';

const HELD = /^\/(|inbox|today|upcoming|assigned|search|templates|archived|(lists|items|labels)\/[^/]+)$/;

/** Whether the page can be drawn from the device's copy. */
export function worksOffline(pathname: string): boolean {
  return HELD.test(pathname);
}
