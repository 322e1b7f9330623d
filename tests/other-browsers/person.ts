import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { type Driver, Hang } from './drivers';

export const KEYS = { tab: '\uE004', enter: '\uE006', end: '\uE010' };

/** Waits for `read` to give `wanted`. Unlike `expect.poll` it lets a hang through, to be told from a failure. */
export async function until(read: () => Promise<unknown>, wanted: unknown, seconds = 30) {
  for (const deadline = Date.now() + seconds * 1000; ; await sleep(100)) {
    try {
      return expect(await read()).toEqual(wanted);
    } catch (error) {
      if (error instanceof Hang || Date.now() > deadline) throw error;
    }
  }
}

/** Runs in the page. The place on the screen, `down` the element's height, unless something else is on top there. */
function placeOf(selector: string, text: string | null, down: number) {
  const element = [...document.querySelectorAll(selector)].find((one) => text === null || one.textContent === text);
  if (!element) throw new Error(`There is no ${selector} ${text ?? ''}`);
  const isBrief = ({ effect }: Animation) => Number(effect?.getComputedTiming().endTime) < 2000;
  if (document.getAnimations().some((one) => one.playState === 'running' && isBrief(one)))
    throw new Error('The page is still moving.');
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height * down)];
  const onTop = document.elementFromPoint(x, y);
  if (!element.contains(onTop)) throw new Error(`${selector} is out of sight, behind ${onTop?.outerHTML}`);
  return { x, y };
}

/** Someone at a browser, who can look, press keys and move a mouse. Nothing here focuses, fills or scrolls. */
export function personAt({ send }: Driver) {
  const look = (read: (...args: any[]) => unknown, ...args: unknown[]) =>
    send('execute', { script: `return (${read}).apply(null, arguments)`, args });
  const mouse = (...actions: object[]) => send('perform', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (place) => ({ type: 'pointerMove', ...place });
  const [press, release] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  /** Waits until the thing is in sight and has stopped moving. */
  async function find(selector: string, text: string | null = null, down = 0.5) {
    let place;
    await until(async () => {
      const before = JSON.stringify(place);
      place = await look(placeOf, selector, text, down);
      return before === JSON.stringify(place);
    }, true);
    return place as { x: number; y: number };
  }

  return {
    look,
    find,
    open: (url: string) => send('navigate', { url }),
    texts: (selector: string) =>
      look((wanted) => [...document.querySelectorAll(wanted)].map((one) => one.textContent), selector),
    pointAt: async (selector: string) => mouse(moveTo(await find(selector))),
    tap: async (selector: string, text?: string) => mouse(moveTo(await find(selector, text)), press, release),
    type(keys: string) {
      const actions = [...keys].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return send('perform', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    /** Keeps the button down until `shown` has seen the drag take hold. */
    async drag(from, to, shown: () => Promise<unknown>) {
      await mouse(moveTo(from), press, moveTo({ x: from.x, y: Math.round((from.y + to.y) / 2) }), moveTo(to));
      await shown();
      await mouse(release);
    },
  };
}

export type Person = ReturnType<typeof personAt>;
