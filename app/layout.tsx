import './globals.css';
import type { Metadata, Viewport } from 'next';
import { cookies } from 'next/headers';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { directionOf, FirstMessages, ICONS } from '@/app/_lib/head';
import { ClearDevice } from '@/components/offline/clear-device';
import { SIGNED_OUT_COOKIE } from '@/components/offline/signed-out';
import { Enhancements } from '@/components/shell/enhancements';
import { Toaster } from '@/components/ui/toaster';
import { currentLanguage, t } from '@/lib/messages';

export function generateMetadata(): Metadata {
  return {
    title: { default: 'Ticklist', template: t('Site.title', { page: '%s' }) },
    description: t('Site.description'),
    icons: ICONS,
    robots: { index: false },
    // For scripts/split-messages.js.
    other: { language: currentLanguage() },
  };
}

export const viewport: Viewport = {
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#ffffff' },
    { media: '(prefers-color-scheme: dark)', color: '#1b1c1e' },
  ],
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // A page rendered at build time would lack the request's CSP nonce.
  await connection();
  return (
    <html lang={currentLanguage()} dir={directionOf(currentLanguage())}>
      <body>
        {/* The page is painted once, whole, and not piece by piece as it is parsed. */}
        <link rel="expect" href="#notifications" blocking="render" />
        {/* Next's own link would fetch it without cookies, which a proxy may want. */}
        <link rel="manifest" href="/manifest.webmanifest" crossOrigin="use-credentials" />
        <FirstMessages />
        <noscript>
          <i id="without-script" hidden />
        </noscript>
        {children}
        <Toaster />
        <Enhancements />
        {(await cookies()).has(SIGNED_OUT_COOKIE) && <ClearDevice />}
      </body>
    </html>
  );
}
