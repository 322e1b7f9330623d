'use client';

import clsx from 'clsx';
import { Search as SearchIcon, SearchX } from 'lucide';
import { useEffect, useRef, type ReactNode } from 'react';
import { useClock, useHydrated, useOverview, useStoreState } from '@/components/store/provider';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { PageHeader } from '@/components/ui/page-header';
import { today } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { searchFilter, type SearchTerms, searchTerms } from '@/rules/views/filters';
import { FoundRows, useMatching, usePaged, type ViewProps } from './found';
import { RowsPage } from './rows-page';
import { type Search, useSearch } from './use-search';

type Choice = [name: keyof SearchTerms, label: string, options: [value: string | number, text: string][]];

const fixedChoices = (): Choice[] => [
  ['priority', t('Item.priority'), [1, 2, 3].map((level) => [level, t('Item.priorityLevel', { level })])],
  [
    'due',
    t('Item.date'),
    Object.entries({ overdue: t('Search.overdue'), today: t('Search.dueToday'), week: t('Search.dueThisWeek') }),
  ],
  ['status', t('Search.status'), Object.entries({ open: t('Search.open'), finished: t('Search.finished') })],
];

interface FormProps {
  terms: SearchTerms;
  labels: string[];
  onChange: (terms: SearchTerms) => void;
}

function termsIn(form: HTMLFormElement): SearchTerms {
  const data = new FormData(form);
  return searchTerms((name) => data.get(name));
}

function SearchForm({ terms, labels, onChange }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { lists } = useStoreState();
  // Takes up what was typed before the script arrived.
  useEffect(() => void (form.current && onChange(termsIn(form.current))), [onChange]);
  const read = ({ currentTarget }: { currentTarget: { form: HTMLFormElement | null } }): void =>
    void (currentTarget.form && onChange(termsIn(currentTarget.form)));
  const choices: Choice[] = [
    ['list', t('Search.list'), [...lists].map(([id, { header }]) => [id, header.title])],
    [
      'label',
      t('Search.label'),
      [...new Set([...labels, terms.label])].filter(Boolean).map((name) => [name, `#${name}`]),
    ],
    ...fixedChoices(),
  ];

  return (
    <form ref={form} role="search" action="/search" onSubmit={(event) => event.preventDefault()}>
      <div className="relative">
        <Icon shape={SearchIcon} className="pointer-events-none absolute top-3.5 left-3.5 size-4 text-muted" />
        <input
          type="search"
          name="q"
          dir="auto"
          value={terms.q}
          onChange={read}
          maxLength={500}
          autoFocus
          autoComplete="off"
          aria-label={t('Search.field')}
          placeholder={t('Search.placeholder')}
          data-search
          className="input min-h-11 rounded-xl pl-10 text-left pointer-fine:text-base"
        />
      </div>
      <div className="-mx-4 mt-2 flex gap-2 overflow-x-auto px-4 py-1 [scrollbar-width:none] sm:flex-wrap">
        {choices.map(([name, label, options]) => (
          <select
            key={name}
            name={name}
            aria-label={label}
            value={terms[name]}
            onChange={read}
            className={clsx('input search-filter', terms[name] && 'border-accent bg-accent-soft')}
          >
            <option value="">{t('Search.any', { filter: name })}</option>
            {options.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        ))}
        {!useHydrated() && (
          <Button type="submit" variant="primary" className="hidden noscript:inline-flex">
            {t('Search.submit')}
          </Button>
        )}
      </div>
    </form>
  );
}

interface Props extends ViewProps {
  search?: Search;
}

export function SearchView({ more: pageHasMore = false, search }: Props): ReactNode {
  const { timeZone, now } = useClock();
  const { terms, setTerms, pending, more } = useSearch(search, pageHasMore);
  const labels = useOverview().labels.map(({ name }) => name);
  const filter = searchFilter(terms, today(timeZone, now));
  const items = useMatching(filter, 'newest');
  const { shown, pager } = usePaged(items, more && !pending);
  const count = more ? t('Search.moreThan', { count: shown.length }) : t('Common.itemCount', { count: items.length });
  return (
    <RowsPage
      header={<PageHeader title={t('Places.search')} icon={<Icon shape={SearchIcon} className="text-muted" />} />}
    >
      <SearchForm terms={terms} labels={labels} onChange={setTerms} />
      <p role="status" className="mt-5 mb-1 min-h-5 text-sm text-muted">
        {filter && (pending ? t('Search.pending') : count)}
      </p>
      <FoundRows label={t('Search.results')} items={shown} />
      {pager}
      {!filter && (
        <EmptyState icon={<Icon shape={SearchIcon} />} title={t('Search.idleTitle')}>
          {t('Search.idleHint')}
        </EmptyState>
      )}
      {filter && !pending && items.length === 0 && (
        <EmptyState icon={<Icon shape={SearchX} />} title={t('Search.emptyTitle')}>
          {t('Search.emptyHint')}
        </EmptyState>
      )}
    </RowsPage>
  );
}
