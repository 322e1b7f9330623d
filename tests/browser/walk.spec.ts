// A seeded random walk through the site. `SEEDS=3,4 STEPS=300` takes other and longer ones.
import type { Page } from '@playwright/test';
import { seeded } from '../support/bad-network';
import { expect, signIn } from '../support/browser';
import { query } from '../support/databases';
import { readyForOffline, stored, test, unsaved, visit } from '../support/device';
import { dayIn } from '../support/items';
import { CONTROLS, coveredControls, PHONE, press, tapAt } from '../support/person';

const SEEDS = (process.env.SEEDS ?? '1,2').split(',').map(Number);
const STEPS = Number(process.env.STEPS ?? 60);

const KEYS = 'j j k x e d r m . ? q / s t 1 N Enter Escape Escape Tab Delete Control+k Control+z Alt+ArrowUp'.split(
  ' ',
);
/** These end the walk's world, or open something of the browser's own. */
const AVOIDED = /^(Sign out|Delete list|Archive|Leave|Print|Discard|Settings|Import|Share|Use single-key)/;

/** The controls that can be seen and hit, with their places. */
function targets(page: Page) {
  return page.evaluate(
    (selector) =>
      [...document.querySelectorAll<HTMLElement>(selector)].flatMap((control) => {
        const { x, y, width, height } = control.getBoundingClientRect();
        const place = { x: x + width / 2, y: y + height / 2 };
        const native = control.matches('select, [type=time], [type=date], [download], [href^="/api"], :disabled');
        if (native || !control.contains(document.elementFromPoint(place.x, place.y))) return [];
        return { ...place, name: (control.ariaLabel ?? control.textContent!).trim(), inMain: !control.closest('nav') };
      }),
    CONTROLS,
  );
}

function focusOf(page: Page) {
  return page.evaluate(() => {
    const active = document.activeElement as HTMLInputElement;
    const modal = [...document.querySelectorAll('dialog:modal')].at(-1);
    return {
      lost: active === document.body || !active.checkVisibility({ visibilityProperty: true }),
      behindDialog: modal !== undefined && !modal.contains(active),
      field: active.matches('textarea:read-write, input:is(:not([type]), [type=text], [type=search])'),
      /** Where what is typed is someone's work, and not a search. */
      lasting: active.matches('textarea, [name=line]'),
      value: active.value,
      document: performance.timeOrigin,
    };
  });
}

for (const seed of SEEDS) {
  test.describe(() => {
    test.use({ serviceWorkers: 'allow', ...(seed % 2 === 0 && PHONE) });

    test(`a random walk loses no text or focus, and covers no control: seed ${seed}`, async ({
      page,
      server,
      signal,
    }) => {
      test.setTimeout(120_000 + STEPS * 3000);
      const { pick } = seeded(seed);
      const [user, partner] = [await server.newUser(), await server.newUser('bob')];
      const items = Array.from({ length: 13 }, (_, at) => ({
        itemText: `Item ${at}`,
        ...(at % 3 === 0 && { due: dayIn(0), labels: ['home'] }),
        ...(at % 6 === 0 && { repeat: 'FREQ=DAILY', notes: 'Some notes' }),
      }));
      const { checklistId: checklist, checklistItems } = await user.newList('Shopping', items);
      await user.newList('Garden', ['mow']);
      await user.must('POST', `/api/checklists/${checklist}/members`, { userName: partner.name, role: 'editor' });
      await signIn(page, user.name);
      await readyForOffline(page, 'mow');
      const home = `/lists/${checklist}`;
      await visit(page, home);

      const words: string[] = [];
      const hydrated = () => page.locator('next-route-announcer').waitFor({ state: 'attached' });
      const steps: Record<string, () => Promise<string | undefined>> = {
        async tap() {
          await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState === 'finished'));
          const all = (await targets(page)).filter(({ name }) => !AVOIDED.test(name));
          const target = pick([...all, ...all.filter(({ inMain }) => inMain), ...all.filter(({ inMain }) => inMain)]);
          if (target) await tapAt(page, target);
          return target?.name;
        },
        async key() {
          const { field, lasting } = await focusOf(page);
          if (!field) {
            const key = pick(KEYS);
            // On a button these two are taps, which may be ones to avoid.
            const name = await page.evaluate(() => document.activeElement!.textContent!.trim());
            if (key !== 'Enter' || !AVOIDED.test(name)) await press(page, key);
            return key;
          }
          const word = `zq${words.length}${pick([...'vwxyz'])}${pick([...'vwxyz'])}`;
          await press(page, 'Control+End');
          await page.keyboard.type(` ${word}`);
          // The page may have moved on since it was looked at, but a field that is still there has the text.
          const after = await focusOf(page);
          if (lasting && after.lasting) {
            await expect.poll(async () => (await focusOf(page)).value).toContain(word);
            words.push(word);
          }
          const then = pick(['Enter', 'Enter', 'Escape', 'Shift', 'Shift']);
          await press(page, then);
          return `${word} ${then}`;
        },
        async back() {
          await page.goBack();
          if (!/^\/(lists|today|inbox|upcoming|labels|search|items|$)/.test(new URL(page.url()).pathname))
            await visit(page, home);
          return page.url();
        },
        async reload() {
          const box = page.locator('[data-quick-add]');
          const line = (await box.count()) > 0 ? await box.inputValue() : '';
          const address = page.url();
          await page.reload();
          if (line && page.url() === address) await expect(box).toHaveValue(line);
          return address;
        },
        async signal() {
          signal.set(signal.state === 'good' ? 'none' : 'good');
          return signal.state;
        },
        async partner() {
          const path = `/api/checklistitems/${pick<any>(checklistItems).checklistItemId}`;
          const change = pick([{ finished: true }, { finished: true }, { finished: false }, { after: null }]);
          // It may have been deleted or moved.
          await partner.patch(path, change);
          return JSON.stringify(change);
        },
        async home() {
          await visit(page, home);
          return home;
        },
      };
      const weights = { tap: 8, key: 10, back: 1, reload: 1, signal: 1, partner: 2, home: 1 };
      const names = Object.entries(weights).flatMap(([name, weight]) => Array<string>(weight).fill(name));

      const taken: string[] = [];
      /** A tap may have begun to load another page. */
      const settled = (check: () => Promise<void>) =>
        expect(() => hydrated().then(check), `After:\n${taken.slice(-12).join('\n')}`).toPass({ timeout: 20_000 });
      const leavesPage = (error) => {
        if (!/context was destroyed|interrupted by another navigation|ERR_ABORTED/.test(error.message)) throw error;
      };
      for (let count = 0; count < STEPS; count++) {
        const name = pick(names);
        const before = await focusOf(page).catch(leavesPage);
        const detail = await steps[name]!().catch(leavesPage);
        taken.push(`${count} ${name}: ${detail}`);
        await settled(async () => {
          expect(await page.getByText('Something went wrong').count(), 'error pages').toBe(0);
          const focus = await focusOf(page);
          // Tab can take the focus out of the page.
          if (before && !before.lost && focus.document === before.document && detail !== 'Tab') {
            expect(focus).toMatchObject({ lost: false, behindDialog: false });
          }
          expect(await coveredControls(page)).toEqual([]);
        });
      }

      signal.set('good');
      await visit(page, home);
      await expect(unsaved(page)).not.toContainText(/Saving|not saved yet/);
      // A word is saved, or refused and shown as such, or still waits in its box.
      const saved = JSON.stringify(await query(server.databaseUrl, 'SELECT text, notes FROM checklistitems'));
      const held = (await stored(page, 'ticklist-outbox')) + (await page.evaluate(() => JSON.stringify(localStorage)));
      expect(
        words.filter((word) => !(saved + held).includes(word)),
        taken.join('\n'),
      ).toEqual([]);
    });
  });
}
