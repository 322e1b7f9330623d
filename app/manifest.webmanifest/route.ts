import type { MetadataRoute } from 'next';

export const dynamic = 'force-static';

export function GET(): Response {
  const manifest: MetadataRoute.Manifest = {
    id: '/',
    name: 'Ticklist',
    description: 'Todo lists and checklists, on your own server.',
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
      { name: 'Today', url: '/today' },
      { name: 'Inbox', url: '/inbox' },
    ],
  };
  return Response.json(manifest, { headers: { 'content-type': 'application/manifest+json' } });
}
