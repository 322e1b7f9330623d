import { t } from '@/lib/messages';
import { EMPTY_PAGE_ID } from '@/lib/next-internals';

export const dynamic = 'force-dynamic';

const cssText = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', ' ')}"`;

/** When a page calls notFound(), Next sends an empty body and draws the 404 page with script. This is for when there is none. */
export function GET(): Response {
  const css = `@media (scripting: none) {
  #${EMPTY_PAGE_ID} {
    color-scheme: light dark;
    font:
      1rem/1.6 system-ui,
      sans-serif;
    text-align: center;
  }

  #${EMPTY_PAGE_ID} body {
    max-width: 24rem;
    margin: 30vh auto 0;
    padding: 0 1rem;
  }

  #${EMPTY_PAGE_ID} body::before {
    content: ${cssText(t('Missing.title'))};
    display: block;
    font-size: 1.25rem;
    font-weight: 600;
  }

  #${EMPTY_PAGE_ID} body::after {
    content: ${cssText(t('Missing.advice'))};
  }
}
`;
  return new Response(css, { headers: { 'content-type': 'text/css; charset=utf-8', 'cache-control': 'no-cache' } });
}
