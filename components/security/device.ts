import { t } from '@/lib/messages';

/** In order, since each browser also claims to be the ones after it. */
/* eslint-disable messages/no-literal -- These are names. */
const BROWSERS: [name: string, mark: RegExp][] = [
  ['Edge', /Edg(e|A|iOS)?\//],
  ['Opera', /OPR\//],
  ['Samsung Internet', /SamsungBrowser\//],
  ['Firefox', /Firefox\/|FxiOS\//],
  ['Chrome', /Chrome\/|CriOS\//],
  ['Safari', /Safari\//],
];

const SYSTEMS: [name: string, mark: RegExp][] = [
  ['iPhone', /iPhone/],
  ['iPad', /iPad/],
  ['Android', /Android/],
  ['ChromeOS', /CrOS/],
  ['Windows', /Windows/],
  ['Mac', /Macintosh/],
  ['Linux', /Linux/],
];
/* eslint-enable messages/no-literal */

/** Enough to recognise one's own devices by: "Firefox on Android". */
export function describeDevice(userAgent: string | null): { name: string; mobile: boolean } {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (known) => known.find(([, mark]) => mark.test(userAgent ?? ''))?.[0],
  );
  const named = (on: string): string =>
    browser ? t('Sessions.browserOn', { browser, system: on }) : t('Sessions.someBrowserOn', { system: on });
  const name = system ? named(system) : (browser ?? t('Sessions.unknownDevice'));
  return { name, mobile: /Mobi|Android|iPad/.test(userAgent ?? '') };
}
