import type { Token } from '@/core/accounts/tokens';
import { currentLanguage, type PlainKey } from '@/lib/messages';

// eslint-disable-next-line messages/no-literal -- These are tags.
const LOCALES = `ar bg ca cs da de de-AT de-CH el en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-AR es-ES es-MX et fa fi
  fr-CA fr-CH fr-FR he hi hr hu id it ja ko lt lv nb nl nl-BE pl pt-BR pt-PT ro ru sk sl sr sv th tr uk vi zh-CN zh-TW`;

/** The account's own choice is always among them: it may have come from a browser or the API. */
export function localeChoices(own: string | null): { tag: string; name: string }[] {
  const names = new Intl.DisplayNames(currentLanguage(), { type: 'language', languageDisplay: 'standard' });
  const tags = new Set([...LOCALES.split(/\s+/), ...(own ? [own] : [])]);
  return [...tags]
    .map((tag) => ({ tag, name: names.of(new Intl.Locale(tag).baseName) ?? tag }))
    .sort((a, b) => a.name.localeCompare(b.name, currentLanguage()));
}

export function zoneChoices(own: string): string[] {
  return [...new Set([own, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
}

export const SCOPE_NAMES: Record<Token['scope'], PlainKey> = {
  lists: 'Tokens.listsScope',
  read: 'Tokens.readScope',
  write: 'Tokens.writeScope',
};
