/** What opens over the page, and so gives the focus back to where it came from. */
const PASSING = 'dialog, [popover], #notifications, .selection-bar';
const REMEMBERED = 5;

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

/** When the focused control is removed or hidden, the focus goes to the nearest sensible place, not to the page's top. */
export function keepFocus(signal: AbortSignal): void {
  let trail: HTMLElement[] = [];
  let around: { area: HTMLElement | null; passing: boolean } | undefined;
  let checking: ReturnType<typeof setTimeout> | undefined;

  function onFocus({ target }: FocusEvent): void {
    if (!(target instanceof HTMLElement)) return;
    around = { area: target.closest('dialog, .item-panel'), passing: target.closest(PASSING) !== null };
    trail = [target, ...trail.filter((one) => one !== target && !one.closest(PASSING))].slice(0, REMEMBERED);
  }

  function check(): void {
    checking = undefined;
    const [last, ...earlier] = trail;
    const active = document.activeElement;
    if (!last || !around || (active !== document.body && active !== last) || isShown(last)) return;
    const { area, passing } = around;
    const inside = area instanceof HTMLDialogElement ? area.querySelector('button') : area;
    // On a phone, focus in a field would bring up the keyboard.
    const back = earlier.filter((one) => matchMedia('(pointer: fine)').matches || !one.matches('input, textarea'));
    const places = [inside, ...(passing ? back : []), document.querySelector<HTMLElement>('.item-panel')];
    const next = places.find((one) => one && isShown(one)) ?? document.querySelector('main');
    trail = earlier;
    next?.focus({ preventScroll: true });
  }

  // After whatever else has a better place for it.
  const checkSoon = (): void => void (checking ??= setTimeout(check));
  const observer = new MutationObserver(checkSoon);
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['open'] });
  addEventListener('focusin', onFocus, { signal });
  addEventListener('focusout', checkSoon, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
}
