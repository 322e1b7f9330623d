// Acts as a person does: keys go to whatever has the focus, and a tap lands on whatever is at its place.
import { expect, type Locator, type Page } from '@playwright/test';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export interface Place {
  x: number;
  y: number;
}

/** The middle of something in sight. */
export async function placeOf(target: Locator): Promise<Place> {
  await expect(target).toBeInViewport();
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function tapAt(page: Page, { x, y }: Place) {
  const touch = await page.evaluate(() => matchMedia('(pointer: coarse)').matches);
  await (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
}

/** Waits for it to come to rest, but neither scrolls to it nor gets round what covers it. */
export async function tap(target: Locator) {
  await expect(target).toBeVisible();
  await (await target.elementHandle())!.waitForElementState('stable');
  await tapAt(target.page(), await placeOf(target));
}

const PASTED_FROM = 100;

/** Clicks a field, and types over what it holds. A long text is pasted. */
export async function typeInto(field: Locator, text: string) {
  // The browser's own date and time widgets order their parts by the machine's language.
  if (/^(date|time)$/.test((await field.getAttribute('type')) ?? '')) return field.fill(text);
  const { keyboard } = field.page();
  await field.click();
  await keyboard.press('ControlOrMeta+a');
  if (text === '') await keyboard.press('Delete');
  else await (text.length > PASTED_FROM ? keyboard.insertText(text) : keyboard.type(text));
}

/** Presses keys that are named with spaces between them. */
export async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** Walks there with Tab, or with `key`. */
export async function walkTo(target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60 && !(await target.evaluate((one) => one === document.activeElement)); presses++) {
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

/** A finger that can be held down. */
export async function fingerOn(page: Page) {
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints: Place[]) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    down: (place: Place) => touch('touchStart', place),
    move: (place: Place) => touch('touchMove', place),
    up: () => touch('touchEnd'),
  };
}

export const CONTROLS = 'a[href], button, input:not([type=hidden]), select, textarea, summary';

/**
 * The controls on the screen that a tap would miss, each with what it would hit. One that has only slid under a bar at
 * the edge does not count if scrolling brings it clear. The add box always counts, since it is meant to stay in reach.
 */
export function coveredControls(page: Page) {
  return page.evaluate((selector) => {
    const name = (element: Element) =>
      `${element.localName}.${element.classList[0]} “${(element.ariaLabel ?? element.textContent!).slice(0, 30)}”`;
    function coverOf(control: Element) {
      const [{ x, y, width, height }] = control.getClientRects();
      const hit = document.elementFromPoint(x + width / 2, y + height / 2);
      return hit && !control.contains(hit) && !hit.closest('label')?.contains(control) ? hit : undefined;
    }
    function coverAfterScrolling(control: Element) {
      const scrolled: [Element, number, number][] = [];
      for (let at = control.parentElement; at; at = at.parentElement) scrolled.push([at, at.scrollLeft, at.scrollTop]);
      control.scrollIntoView({ block: 'center', inline: 'nearest' });
      const cover = coverOf(control);
      for (const [element, left, top] of scrolled) element.scrollTo(left, top);
      return cover;
    }
    const area = [...document.querySelectorAll(':popover-open, dialog:modal')].at(-1) ?? document;
    return [...area.querySelectorAll(selector)].flatMap((control) => {
      if (!control.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return [];
      if (control.matches(':disabled, .sr-only') || !coverOf(control)) return [];
      const cover = control.closest('.quick-add-floating') ? coverOf(control) : coverAfterScrolling(control);
      return cover ? [`${name(control)} under ${name(cover)}`] : [];
    });
  }, CONTROLS);
}
