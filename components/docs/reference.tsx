import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Logo } from '@/components/ui/logo';
import { t } from '@/lib/messages';
import type { OpenApiDocument } from '@/protocols/rest/openapi/types';
import { Errors, Shapes } from './appendix';
import { Guide } from './guide';
import { Operation } from './operation';
import { anchorOf, Chapter } from './text';

/** The OpenAPI document, for people. It needs no script. */
export function Reference({ api, origin }: { api: OpenApiDocument; origin: string }): ReactNode {
  const operations = Object.entries(api.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({ path, method, operation })),
  );
  const contents: { id: string; title: string; lang?: string }[] = [
    { id: 'basics', title: t('Docs.basics') },
    ...api.tags.map(({ name }) => ({ id: anchorOf(name), title: name, lang: 'en' })),
    { id: 'errors', title: t('Docs.errors') },
    { id: 'shapes', title: t('Docs.shapes') },
  ];
  return (
    <div className="md:flex">
      <header className="shrink-0 border-b bg-sidebar p-3 md:sticky md:top-0 md:h-dvh md:w-60 md:overflow-y-auto md:border-r md:border-b-0 print:hidden">
        <Link href="/" className="flex min-h-11 w-fit items-center gap-2 rounded-md px-2 font-semibold">
          <Logo /> Ticklist
        </Link>
        <nav aria-label={t('Docs.contents')} className="flex flex-wrap text-sm md:mt-2 md:flex-col">
          {contents.map(({ id, title, lang }) => (
            <a
              key={id}
              lang={lang}
              href={`#${id}`}
              className="rounded-md px-2 py-1.5 text-muted hover:bg-hover hover:text-ink pointer-coarse:py-3"
            >
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main className="mx-auto w-full max-w-4xl min-w-0 px-4 pt-6 pb-28 md:px-10 md:pt-12">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <h1 className="text-[1.625rem]/8 font-bold tracking-tight">{t('Docs.title')}</h1>
          <a href="/api/openapi.json" className="button button-secondary">
            {t('Docs.openApi')}
          </a>
        </div>
        <Guide origin={origin} />
        {api.tags.map(({ name, description }) => (
          <Chapter key={name} id={anchorOf(name)} lang="en" title={name} description={description}>
            <div className="card divide-y overflow-hidden">
              {operations
                .filter(({ operation }) => operation.tags.includes(name))
                .map((props) => (
                  <Operation key={props.operation.operationId} api={api} {...props} />
                ))}
            </div>
          </Chapter>
        ))}
        <Errors api={api} />
        <Shapes api={api} />
      </main>
    </div>
  );
}
