import { Command } from 'cmdk';
import { ChevronsRight, Hash, Keyboard, Plus, Search, Square, SquareCheck } from 'lucide';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useOverview } from '@/components/store/provider';
import { Kbd } from '@/components/ui/badge';
import { DESTINATIONS } from '@/components/ui/destinations';
import { Icon } from '@/components/ui/icon';
import { openDialog } from '@/components/ui/overlays';
import { ProgressRing } from '@/components/ui/progress-ring';
import { keysOf } from '@/formats/names';
import { t, type PlainKey } from '@/lib/messages';
import { GO_TO, NEW_LIST_DIALOG } from './shortcuts';
import { useFoundItems } from './use-found-items';

interface Props {
  admin: boolean;
  goTo: (href: string) => void;
  onClose: () => void;
}

interface Entry {
  title: string;
  icon: ReactNode;
  hint?: string;
  run: () => void;
}

const ID = 'palette';
const GROUP_SIZE = 12;

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Entries that hold every word, those that start with the query first. */
function matching(entries: Entry[], query: string): Entry[] {
  const words = fold(query).split(/\s+/);
  const rank = ({ title }: Entry): number => (fold(title).startsWith(fold(query)) ? 0 : 1);
  return entries
    .filter(({ title }) => words.every((word) => fold(title).includes(word)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, GROUP_SIZE);
}

/** A page offers a button or link to the palette by marking it `data-command`. */
function pageCommands(): Entry[] {
  return [...document.querySelectorAll<HTMLElement>('main [data-command]:not(:disabled)')].map((control) => ({
    title: control.textContent,
    icon: <Icon shape={ChevronsRight} />,
    run: () => control.click(),
  }));
}

export function Palette({ admin, goTo, onClose }: Props): ReactNode {
  const { shelves, labels } = useOverview();
  const lists = Object.values(shelves).flat();
  const dialog = useRef<HTMLDialogElement>(null);
  const [typed, setTyped] = useState('');
  const [onPage] = useState(pageCommands);
  const query = typed.trim();
  const items = useFoundItems(query);
  useEffect(() => openDialog(ID), []);

  const go = (href: string) => () => goTo(href);
  const showShortcuts = (): void => document.querySelector<HTMLElement>('[data-opens=shortcuts]')?.click();
  const known = {
    'Shell.lists': lists.map(({ address, title, color }) => ({
      title,
      icon: <ProgressRing done={0} total={0} color={color} />,
      run: go(address),
    })),
    'Palette.goTo': Object.values(DESTINATIONS)
      .filter((place) => admin || place !== DESTINATIONS.admin)
      .map(({ href, title, icon }) => {
        const key = GO_TO.find((place) => place.href === href)?.key;
        return {
          title: t(title),
          icon: <Icon shape={icon} />,
          hint: key && t('Palette.afterG', { key }),
          run: go(href),
        };
      }),
    'Shell.labels': labels.map(({ name: title }) => ({
      title,
      icon: <Icon shape={Hash} />,
      run: go(`/labels/${encodeURIComponent(title)}`),
    })),
    'Palette.actions': [
      { title: t('ListDialog.newTitle'), icon: <Icon shape={Plus} />, run: () => openDialog(NEW_LIST_DIALOG) },
      ...onPage,
      { title: t('Shortcuts.title'), icon: <Icon shape={Keyboard} />, hint: '?', run: showShortcuts },
    ],
  };
  const found: Entry[] = items.map((item) => ({
    title: item.itemText,
    icon: item.finished ? <Icon shape={SquareCheck} /> : <Icon shape={Square} />,
    hint: lists.find(({ id }) => id === item.checklist)?.title,
    run: go(`/items/${item.checklistItemId}`),
  }));
  const search = {
    title: t('Palette.search', { query }),
    icon: <Icon shape={Search} />,
    run: go(`/search?q=${encodeURIComponent(query)}`),
  };
  const groups = keysOf(known).map((name): { name: PlainKey; entries: Entry[] } => ({
    name,
    entries: matching(known[name], query),
  }));
  if (query) groups.push({ name: 'Common.items', entries: [search, ...found] });

  return (
    <dialog
      ref={dialog}
      id={ID}
      aria-label={t('Palette.title')}
      onClose={onClose}
      className="dialog mt-[12dvh] max-w-xl p-0"
    >
      <Command label={t('Palette.label')} shouldFilter={false} vimBindings={false} loop>
        <div className="flex items-center gap-3 border-b px-4">
          <Icon shape={Search} className="size-4.5 text-muted" />
          <Command.Input
            dir="auto"
            data-autofocus
            value={typed}
            onValueChange={setTyped}
            placeholder={t('Palette.placeholder')}
            className="h-13 min-w-0 flex-1 text-[1rem] outline-none"
          />
          <Kbd>{t('Shortcuts.key', { key: 'Escape' })}</Kbd>
        </div>
        <Command.List
          label={t('Palette.suggestions')}
          className="max-h-[min(24rem,60dvh)] scroll-py-2 overflow-y-auto p-2"
        >
          {groups
            .filter(({ entries }) => entries.length > 0)
            .map(({ name, entries }) => (
              <Command.Group
                key={name}
                heading={<div className="px-2.5 py-1.5 text-xs font-medium text-muted">{t(name)}</div>}
              >
                {entries.map(({ title, icon, hint, run }, at) => (
                  <Command.Item
                    key={at}
                    value={`${name} ${at}`}
                    className="menu-item min-h-9 cursor-pointer -outline-offset-2 aria-selected:bg-selected forced-colors:aria-selected:outline-2 pointer-coarse:min-h-11"
                    onSelect={() => {
                      dialog.current?.close();
                      run();
                    }}
                  >
                    {icon}
                    <span dir="auto" className="flex-1 truncate text-left">
                      {title}
                    </span>
                    {hint && <bdi className="max-w-1/3 truncate text-xs text-muted">{hint}</bdi>}
                  </Command.Item>
                ))}
              </Command.Group>
            ))}
        </Command.List>
      </Command>
    </dialog>
  );
}
