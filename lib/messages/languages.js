// Which languages there are, and their messages compiled. Plain JavaScript, because the build reads it too.
import compile from '@eloqnt/icu-minify/compile';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @import { CompiledMessage } from '@eloqnt/icu-minify/format' */
/** @typedef {Exclude<CompiledMessage, string>[number]} MessageNode */

export const ENGLISH = 'en';

/** English with accents and brackets, by which text that is not in the catalogue stands out. */
export const PSEUDO = 'en-XA';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçđéƒğĥíĵķĺɱñóþɋŕšţúṽŵẋýžÁƁÇĐÉƑĞĤÍĴĶĹṀÑÓÞɊŔŠŢÚṼŴẊÝŽ';

/**
 * Each has a file named by its tag.
 * @param {string} folder
 * @returns {string[]}
 */
export function languagesIn(folder) {
  return readdirSync(folder).flatMap((file) => /^([a-z]{2,3}(?:-\w+)*)\.json$/.exec(file)?.[1] ?? []);
}

/**
 * A node is text, `#`, `[argument]`, `[argument, kind, branches]` or `[tag, ...children]`.
 * @param {MessageNode} node
 * @returns {MessageNode}
 */
function accented(node) {
  if (typeof node === 'string') return node.replace(/[a-z]/gi, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter)));
  if (node === 0) return node;
  const [name, kind, branches] = /** @type {[string, unknown, Record<string, CompiledMessage | 0>?]} */ (node);
  if (typeof kind !== 'number' || kind === 0) {
    return /** @type {MessageNode} */ ([name, .../** @type {MessageNode[]} */ (node.slice(1)).map(accented)]);
  }
  if (!branches) return node;
  const each = Object.entries(branches).map(([when, branch]) => [
    when,
    Array.isArray(branch) ? branch.map(accented) : accented(branch),
  ]);
  return /** @type {MessageNode} */ ([name, kind, Object.fromEntries(each)]);
}

/**
 * A message that a language lacks is the English one.
 * @param {string} language
 * @param {Record<string, string>} english
 * @param {string} folder
 * @returns {(key: string) => CompiledMessage | undefined}
 */
export function messageCompiler(language, english, folder) {
  const derived = language === ENGLISH || language === PSEUDO;
  /** @type {Record<string, string>} */
  const own = derived ? {} : JSON.parse(readFileSync(join(folder, `${language}.json`), 'utf8'));
  return (key) => {
    if (!Object.hasOwn(english, key)) return undefined;
    const message = compile(own[key] ?? english[key] ?? '');
    if (language !== PSEUDO) return message;
    return typeof message === 'string' ? `⟦${accented(message)}⟧` : ['⟦', ...message.map(accented), '⟧'];
  };
}
