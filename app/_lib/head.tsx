import { headers } from 'next/headers';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ReactNode } from 'react';
import { currentLanguage, wholeCatalogue } from '@/lib/messages/catalogue';
import { STATIC_FOLDER } from '@/lib/next-internals';
import { packageRoot } from '@/lib/package-root';
import { remember } from '@/lib/remember';

export const ICONS = {
  icon: [
    { url: '/favicon.ico', sizes: '32x32' },
    { url: '/icons/icon.svg', type: 'image/svg+xml' },
  ],
  apple: '/icons/icon-180.png',
};

/** scripts/split-messages.js makes one folder, named by its content. */
const builtFolder = remember((root: string) => readdirSync(join(root, STATIC_FOLDER, 'messages')).join());

/** The messages that the first scripts need. Turbopack does not split them, so in development a page holds them all. */
export async function FirstMessages(): Promise<ReactNode> {
  const language = currentLanguage();
  if (process.env.NODE_ENV === 'production') {
    return <script async src={`/_next/static/messages/${builtFolder(packageRoot.path)}/${language}/first.js`} />;
  }
  const nonce = /'nonce-([^']+)'/.exec((await headers()).get('content-security-policy') ?? '')?.[1];
  const globals = JSON.stringify({ ticklistLanguage: language, ticklistMessages: wholeCatalogue() });
  const code = `Object.assign(self, ${globals.replaceAll('<', '\\u003c')})`;
  return <script nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />;
}

/** Node 20 has it as a property, and later versions as a method. */
export function directionOf(language: string): 'ltr' | 'rtl' {
  type Info = { direction: 'ltr' | 'rtl' };
  const locale = new Intl.Locale(language) as { textInfo?: Info; getTextInfo?(): Info };
  return (locale.getTextInfo?.() ?? locale.textInfo)?.direction ?? 'ltr';
}
