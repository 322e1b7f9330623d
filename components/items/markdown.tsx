import type { ComponentProps, ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { t } from '@/lib/messages';

function allowedAddress(address: string): string | undefined {
  return /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))/i.test(address) ? address : undefined;
}

function Anchor({ href, children }: ComponentProps<'a'>): ReactNode {
  if (!href) return children;
  return (
    <a href={href} target="_blank" rel="noreferrer" className="link">
      {children}
    </a>
  );
}

const COMPONENTS: Components = {
  a: Anchor,
  // Fetching an image would tell its host who read the note, and when.
  img: ({ src, alt }) => <Anchor href={typeof src === 'string' ? src : undefined}>{alt || t('Notes.image')}</Anchor>,
  input: ({ checked }) => (
    <input type="checkbox" checked={checked} disabled aria-label={checked ? t('Notes.done') : t('Notes.notDone')} />
  ),
  h1: 'h3',
  h2: 'h3',
};

/** HTML in the text is shown as text. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div dir="auto" className="markdown user-text">
      <ReactMarkdown remarkPlugins={[remarkGfm]} urlTransform={allowedAddress} components={COMPONENTS}>
        {text}
      </ReactMarkdown>
    </div>
  );
}
