import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Chapter, Prose } from './text';

const BASICS = {
  'Signing in':
    'Send `Authorization: Bearer TOKEN`, or HTTP Basic with your name and a token or password. A token can be for lists only, read-only, held to one list, and expire.',
  'Strict JSON':
    'A field that is unset is left out, never `null`. Unknown keys and wrong types give 422, with a pointer to every fault. What GET gave can be PUT back.',
  Changing:
    'PATCH is a merge patch: an absent field stays, and `null` clears it. Send the `ETag` as `If-Match` to get 412 if someone else was first.',
  Retrying:
    'A POST with an `Idempotency-Key` is carried out once, and retries get the first answer. A PUT to a new UUID creates.',
  Paging:
    'Collections are bare arrays. Set `limit`, and follow the `Link` header with `rel="next"` until there is none.',
  'JSON:API':
    'Lists and items also speak `application/vnd.api+json`, with `include`, `fields[TYPE]`, `filter[NAME]` and `page[limit]`.',
};

export function Guide({ origin }: { origin: string }): ReactNode {
  const request = `curl -H "Authorization: Bearer $TOKEN" \\\n  -d itemText=onion -d checklist=2 \\\n  ${origin}/checklistitems`;
  const answer = JSON.stringify({ checklistItemId: 6, itemText: 'onion', finished: false, checklist: 2 }, null, 2);
  return (
    <>
      <p className="mt-2 text-muted">
        Your lists and items, for scripts and other apps. Make a token in{' '}
        <Link href="/settings/tokens" className="link">
          Settings
        </Link>
        , then add an item:
      </p>
      <div className="mt-5 divide-y rounded-xl border bg-sidebar text-xs/5.5 *:px-4 *:py-3 *:wrap-anywhere *:whitespace-pre-wrap">
        <pre>{request}</pre>
        <pre className="text-muted">{answer}</pre>
      </div>
      <Chapter title="Basics">
        <dl className="grid gap-x-8 gap-y-5 text-sm/5.5 sm:grid-cols-2">
          {Object.entries(BASICS).map(([title, text]) => (
            <div key={title}>
              <dt className="font-semibold">{title}</dt>
              <dd className="mt-0.5 text-muted">
                <Prose>{text}</Prose>
              </dd>
            </div>
          ))}
        </dl>
      </Chapter>
    </>
  );
}
