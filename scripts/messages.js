// Sorts the catalogues, and writes down the English messages' arguments for the type check.
import compile from '@eloqnt/icu-minify/compile';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { languagesIn } from '../lib/messages/languages.js';
import { ROOT } from './steps.js';

/** @import { MessageNode } from '../lib/messages/languages.js' */

const SELECT = 1;
const [DATE, TIME] = [5, 6];

/**
 * @param {string} message
 * @returns {Record<string, string>} The type of each argument and tag.
 */
export function argumentsOf(message) {
  /** @type {Record<string, string>} */
  const types = {};
  /** @param {MessageNode} node */
  function visit(node) {
    if (!Array.isArray(node)) return;
    const [name, kind, branches] = node;
    if (kind === undefined) return void (types[name] ??= 'Value');
    if (typeof kind !== 'number' || kind === 0) {
      types[name] = 'Tag';
      return /** @type {MessageNode[]} */ (node.slice(1)).forEach(visit);
    }
    if (kind === DATE || kind === TIME) throw new Error(`{${name}} is a date. Write it with lib/dates, and pass text.`);
    if (branches && !Object.hasOwn(branches, 'other')) throw new Error(`{${name}} has a style, and none is known.`);
    const choices = /** @type {Record<string, MessageNode[]>} */ (branches ?? {});
    types[name] = kind !== SELECT ? 'number' : 'true' in choices || 'false' in choices ? 'boolean' : 'Choice';
    Object.values(choices).flat().forEach(visit);
  }
  [compile(message)].flat().forEach(visit);
  return Object.fromEntries(Object.entries(types).sort());
}

/** @param {[key: string, message: string][]} english */
function declarations(english) {
  const lines = english.flatMap(([key, message]) => {
    try {
      const types = Object.entries(argumentsOf(message)).map(([name, type]) => `${name}: ${type}`);
      return types.length > 0 ? `  '${key}': { ${types.join('; ')} };\n` : [];
    } catch (cause) {
      throw new Error(`${key} does not compile: ${/** @type {Error} */ (cause).message}`, { cause });
    }
  });
  const isRich = (/** @type {string} */ line) => /: Tag\b/.test(line);
  return `// Written by \`npm run messages\`, from messages/en.json.
import type { ReactElement as Tag } from 'react';
import type english from '@/messages/en.json';

export type MessageKey = keyof typeof english;

export interface FilledMessage {
  key: MessageKey;
  args: Record<string, string | number | boolean | FilledMessage | FilledMessage[]>;
}

/** Several messages are said one after the other. */
type Value = string | number | FilledMessage | FilledMessage[];
type Choice = string | number;

export interface MessageArguments {
${lines.filter((line) => !isRich(line)).join('')}}

export interface RichArguments {
${lines.filter(isRich).join('')}}
`;
}

/** @returns {[path: string, text: string][]} What each file should hold. */
export function tidyFiles() {
  return languagesIn(join(ROOT, 'messages')).flatMap((language) => {
    const path = `messages/${language}.json`;
    /** @type {[string, string][]} */
    const messages = Object.entries(JSON.parse(readFileSync(join(ROOT, path), 'utf8')));
    messages.sort(([one], [other]) => (one < other ? -1 : 1));
    /** @type {[string, string]} */
    const sorted = [path, `${JSON.stringify(Object.fromEntries(messages), null, 2)}\n`];
    return language === 'en' ? [sorted, ['lib/messages/arguments.ts', declarations(messages)]] : [sorted];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of tidyFiles()) writeFileSync(join(ROOT, path), text);
}
