import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { rich } from '@/components/ui/rich';
import { t, type PlainKey } from '@/lib/messages';
import { Chapter, Prose } from './text';

const BASICS: [title: PlainKey, text: PlainKey][] = [
  ['Docs.signingIn', 'Docs.signingInText'],
  ['Docs.strictJson', 'Docs.strictJsonText'],
  ['Docs.changing', 'Docs.changingText'],
  ['Docs.retrying', 'Docs.retryingText'],
  ['Docs.paging', 'Docs.pagingText'],
  ['Docs.jsonApi', 'Docs.jsonApiText'],
];

export function Guide({ origin }: { origin: string }): ReactNode {
  const request = `curl -H "Authorization: Bearer $TOKEN" \\\n  -d itemText=onion -d checklist=2 \\\n  ${origin}/checklistitems`;
  const answer = JSON.stringify({ checklistItemId: 6, itemText: 'onion', finished: false, checklist: 2 }, null, 2);
  return (
    <>
      <p className="mt-2 text-muted">
        {rich('Docs.intro', { link: <Link href="/settings/tokens" className="link" /> })}
      </p>
      <div className="mt-5 divide-y rounded-xl border bg-sidebar text-xs/5.5 *:px-4 *:py-3 *:wrap-anywhere *:whitespace-pre-wrap">
        <pre>{request}</pre>
        <pre lang="en" className="text-muted">
          {answer}
        </pre>
      </div>
      <Chapter id="basics" title={t('Docs.basics')}>
        <dl className="grid gap-x-8 gap-y-5 text-sm/5.5 sm:grid-cols-2">
          {BASICS.map(([title, text]) => (
            <div key={title}>
              <dt className="font-semibold">{t(title)}</dt>
              <dd className="mt-0.5 text-muted">
                <Prose>{t(text)}</Prose>
              </dd>
            </div>
          ))}
        </dl>
      </Chapter>
    </>
  );
}
