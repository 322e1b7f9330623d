import type { MetadataRoute } from 'next';
import { t } from '@/lib/messages';

export const dynamic = 'force-dynamic';

export function GET(): Response {
  const manifest: MetadataRoute.Manifest = {
    id: '/',
    name: 'Ticklist',
    description: t('Site.description'),
    start_url: '/',
    display: 'standalone',
    background_color: '#ffffff',
    theme_color: '#ffffff',
    icons: [
      { src: '/icons/icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: '/icons/icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: '/icons/icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
    shortcuts: [
      { name: t('Places.today'), url: '/today' },
      { name: t('Places.inbox'), url: '/inbox' },
    ],
  };
  return Response.json(manifest, { headers: { 'content-type': 'application/manifest+json' } });
}
