import type { ReactNode } from 'react';
import { onDemand, usePart } from '@/components/ui/on-demand';

const markdownPart = onDemand(() => import('./markdown'));

/** Notes as they were typed, until the code for Markdown has arrived. */
export function NotesText({ notes }: { notes: string }): ReactNode {
  const markdown = usePart(markdownPart, true);
  if (markdown) return <markdown.Markdown text={notes} />;
  return (
    <p dir="auto" className="user-text whitespace-pre-wrap">
      {notes}
    </p>
  );
}
