import { t } from '@/lib/messages';

export const dynamic = 'force-dynamic';

const cssText = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', ' ')}"`;

/** When a page calls notFound(), Next sends an empty body and draws the 404 page with script. This is for when there is none. */
export function GET(): Response {
  const css = `@media (scripting: none) {
  #__next_error__ {
    color-scheme: light dark;
    font:
      1rem/1.6 system-ui,
      sans-serif;
    text-align: center;
  }

  #__next_error__ body {
    max-width: 24rem;
    margin: 30vh auto 0;
    padding: 0 1rem;
  }

  #__next_error__ body::before {
    content: ${cssText(t('Missing.title'))};
    display: block;
    font-size: 1.25rem;
    font-weight: 600;
  }

  #__next_error__ body::after {
    content: ${cssText(t('Missing.advice'))};
  }
}
`;
  return new Response(css, { headers: { 'content-type': 'text/css; charset=utf-8', 'cache-control': 'no-cache' } });
}
