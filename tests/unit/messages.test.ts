import { ESLint } from 'eslint';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import ts from 'typescript-eslint';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readRepeat } from '@/components/pickers/repeat-choices';
import { rich } from '@/components/ui/rich';
import { describeRepeat } from '@/lib/dates/repeat-words';
import { invalid } from '@/lib/errors';
import { excerpt, formatList, msg, t } from '@/lib/messages';
import { inLanguage, languageFor } from '@/lib/messages/catalogue';
import { languagesIn, PSEUDO } from '@/lib/messages/languages.js';
import { packageRoot } from '@/lib/package-root';
import english from '@/messages/en.json';
import { argumentsOf, tidyFiles } from '@/scripts/messages.js';

const SOURCE = ['app', 'components', 'core', 'formats', 'lib', 'protocols', 'rules', 'server', 'sync'];

describe('the catalogues', () => {
  test('compile, are sorted, and have their types written down (run `npm run messages`)', () => {
    for (const [path, text] of tidyFiles()) expect(readFileSync(path, 'utf8'), path).toBe(text);
  });

  test.each([
    '{count, plural, one {#}',
    '{count, plural, one {#}}',
    '<b>bold',
    '{day, date}',
    '{share, number, percent}',
  ])('cannot hold %s', (message) => expect(() => argumentsOf(message)).toThrow());

  test('have no key that the code does not name', () => {
    const code = SOURCE.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => /\.tsx?$/.test(file) && !file.endsWith('arguments.ts'))
        .map((file) => readFileSync(join(folder, file), 'utf8')),
    );
    const named = new Set(code.join().match(/(?<=')[A-Z]\w+(\.\w+)+(?=')/g));
    expect(Object.keys(english).filter((key) => !named.has(key))).toEqual([]);
  });

  test('use only the keys and arguments that English has', () => {
    const typesOf = (message) =>
      Object.entries(argumentsOf(message)).map(([name, type]) => `${name} ${type === 'Tag'}`);
    for (const language of languagesIn('messages').filter((one) => one !== 'en')) {
      for (const [key, message] of Object.entries(JSON.parse(readFileSync(`messages/${language}.json`, 'utf8')))) {
        expect(english, language).toHaveProperty([key]);
        expect(typesOf(english[key]), `${language} ${key}`).toEqual(expect.arrayContaining(typesOf(message)));
      }
    }
  });
});

test('a language is one file: it is negotiated, counts in its own way, and falls back to English', () => {
  const [root, before] = [mkdtempSync(join(tmpdir(), 'ticklist-')), packageRoot.path];
  onTestFinished(() => {
    packageRoot.path = before;
    rmSync(root, { recursive: true });
  });
  const files = {
    en: {},
    ar: { 'Language.name': 'العربية' },
    'pt-BR': {},
    ru: {
      'Common.itemCount': '{count, plural, one {# дело} few {# дела} other {# дел}}',
      'Repeat.everyOf': 'По {weekdays}',
      'Repeat.weekday': '{after, select, every {{weekday, select, 1 {понедельникам} other {пятницам}}} other {}}',
    },
  };
  mkdirSync(join(root, 'messages'));
  for (const [tag, file] of Object.entries(files))
    writeFileSync(join(root, `messages/${tag}.json`), JSON.stringify(file));
  packageRoot.path = root;

  const asked = ['ru-RU', 'fi, ru;q=0.5, en;q=0.4', 'ru;q=0.2, en-US', 'PT-pt', 'fi', '*', '../ru', ';;', null];
  expect(asked.map(languageFor)).toEqual(['ru', 'ru', 'en', 'pt-BR', 'en', 'en', 'en', 'en', 'en']);
  inLanguage('ru', () => {
    expect([21, 3, 1200].map((count) => t('Common.itemCount', { count }))).toEqual([
      '21 дело',
      '3 дела',
      '1\u00a0200 дел',
    ]);
    expect(describeRepeat({ rule: 'FREQ=WEEKLY;BYDAY=MO,FR', from: 'due' })).toBe('По понедельникам и пятницам');
    expect(t('Common.undo')).toBe('Undo');
  });
  expect([excerpt('milk'), inLanguage('ar', () => excerpt('milk'))]).toEqual(['milk', '\u2068milk\u2069']);
  expect(formatList(['a', 'b', 'c'])).toBe('a, b and c');
});

test('work that runs at the same time keeps its own language', async () => {
  const later = () => nextTurn().then(() => t('Common.undo'));
  expect(await Promise.all([inLanguage(PSEUDO, later), later()])).toEqual(['⟦Úñđó⟧', 'Undo']);
});

test('a refusal is English in the log, and in the reader’s language at the door', () => {
  const refusal = inLanguage(PSEUDO, () => invalid('/due', msg('Due.noSuchDay', { date: '2030-02-30' })));
  expect(refusal.message).toBe('There is no such day as 2030-02-30.');
  expect(inLanguage(PSEUDO, () => t(refusal.reason))).toBe('⟦Ţĥéŕé íš ñó šúçĥ đáý áš 2030-02-30.⟧');
});

test.each(['FREQ=DAILY;INTERVAL=12', 'FREQ=WEEKLY;BYDAY=SA', 'FREQ=MONTHLY;INTERVAL=2'])(
  '%s is read back in any language',
  (rule) => {
    for (const repeat of [
      { rule, from: 'due' },
      { rule, from: 'completion' },
    ] as const) {
      expect(
        inLanguage(PSEUDO, () => readRepeat(describeRepeat(repeat), { today: '2030-03-06', locale: 'en' })),
      ).toEqual(repeat);
    }
  },
);

test('what a user wrote stays text', () => {
  const typed = "<b>{title}</b> # it's";
  expect(t('Trash.restored', { title: typed })).toBe(`Restored “${typed}”`);
  const markup = renderToStaticMarkup(rich('Trash.deleted', { day: '<i>', detail: createElement('bdi', null, '<b>') }));
  expect(markup).toBe('Deleted &lt;i&gt; · <bdi>&lt;b&gt;</bdi>');
});

describe('the linter', () => {
  // The project's own settings, less the rules that need types and so a file on disk.
  const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });
  const faultsIn = async (filePath, code) =>
    (await eslint.lintText(code, { filePath }))[0].messages
      .filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('messages/'))
      .map(({ messageId, message }) => messageId ?? message);

  test.each([
    '<p>hello</p>',
    '<p>{on ? "on" : name}</p>',
    '<p>{`${count} left`}</p>',
    '<button aria-label="close" />',
    '<a title="Enter" />',
    '<input placeholder={"like " + example} />',
    '<img alt="logo" />',
    '<Field hint="optional" />',
    '<Tabs backLabel="back" />',
    'toast("saved")',
    'export const metadata = { title: "Trash" }',
    'const NAMES = { read: "Read only" }',
    'const STEPS = ["Indent"]',
    'const why = () => "it is too large"',
  ])('stops %s', async (code) => {
    for (const file of ['app/new.tsx', 'components/ui/new.tsx'])
      expect(await faultsIn(file, code)).toEqual(['literal']);
  });

  test.each([
    ['new Refusal("gone", "It is gone.")', 'refusal'],
    ['invalid("/due", late ? `${day} is late` : "Due.badYear")', 'refusal'],
    ['const TITLE = t("Places.trash")', 'early'],
  ])('stops %s anywhere', async (code, fault) => expect(await faultsIn('core/new.ts', code)).toEqual([fault]));

  test('leaves code alone', async () => {
    const code = `() => key === 'Enter' && <a href="/trash" className="flex grow truncate" title={t('Places.trash')}>Ticklist · {n}</a>`;
    expect(await faultsIn('components/ui/new.tsx', code)).toEqual([]);
  });
});
