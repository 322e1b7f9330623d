// The server's catalogues, and the language of the work in hand. A browser gets browser.ts in this file's place.
import type { CompiledMessage } from '@eloqnt/icu-minify/format';
import Negotiator from 'negotiator';
import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { packageRoot } from '@/lib/package-root';
import { remember } from '@/lib/remember';
import { singleton } from '@/lib/singleton';
import english from '@/messages/en.json';
import { ENGLISH, languagesIn, messageCompiler, PSEUDO } from './languages.js';

const scope = singleton('language', () => new AsyncLocalStorage<string>());
const folder = (): string => join(packageRoot.path, 'messages');
const catalogueOf = remember((language: string) => remember(messageCompiler(language, english, folder()), Infinity));
const translated = remember(languagesIn);

/** English, unless `inLanguage` has said otherwise. */
export function currentLanguage(): string {
  return scope.getStore() ?? ENGLISH;
}

/** For `work` and all that it starts. Node tracks every promise once a scope is entered, so English needs none. */
export function inLanguage<T>(language: string, work: () => T): T {
  return language === currentLanguage() ? work() : scope.run(language, work);
}

const negotiate = remember((accepted: string): string => {
  const wanted = new Negotiator({ headers: { 'accept-language': accepted } })
    .languages()
    .map((tag) => tag.toLowerCase());
  if (wanted[0] === PSEUDO.toLowerCase()) return PSEUDO;
  const languages = translated(folder());
  const primary = (tag: string): string | undefined => tag.split('-')[0];
  const nearest = (tag: string): string | undefined =>
    languages.find((ours) => ours.toLowerCase() === tag) ?? languages.find((ours) => primary(ours) === primary(tag));
  return wanted.map(nearest).find(Boolean) ?? ENGLISH;
}, 200);

/** The best of our languages for an `Accept-Language` header, or for an account's locale. */
export function languageFor(accepted: string | null | undefined): string {
  return accepted ? negotiate(accepted) : ENGLISH;
}

export function compiledMessage(key: string): CompiledMessage | undefined {
  return catalogueOf(currentLanguage())(key);
}

/** Every message, for a page in development. */
export function wholeCatalogue(): Record<string, CompiledMessage | undefined> {
  return Object.fromEntries(Object.keys(english).map((key) => [key, compiledMessage(key)]));
}

/** For a log and the command line, whoever is asking. */
export function inEnglish<T>(work: () => T): T {
  return inLanguage(ENGLISH, work);
}
