import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ICONS } from '@/app/_lib/head';
import { Missing } from '@/components/ui/missing';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({
  title: t('Missing.title'),
  // The one way to get a link element into the empty page that the stylesheet speaks of.
  icons: { ...ICONS, other: { rel: 'stylesheet', url: '/missing.css' } },
});

export default function NotFound(): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center px-4">
      <Missing />
    </main>
  );
}
