import { useEffect, type ReactNode } from 'react';
import { Kbd } from '@/components/ui/badge';
import { Dialog } from '@/components/ui/dialog';
import { setSingleKeys, singleKeysOn } from '@/components/ui/keys';
import { openDialog } from '@/components/ui/overlays';
import { t } from '@/lib/messages';
import { GO_TO, type Shortcut } from './shortcuts';

const ID = 'shortcuts';

const ITEM_SHORTCUTS: Shortcut[] = [
  { keys: ['j', 'or', 'k'], does: 'Shortcuts.step' },
  { keys: ['x', 'or', 'Space'], does: 'Shortcuts.tick' },
  { keys: ['e', 'or', 'Enter'], does: 'Shortcuts.open' },
  { keys: ['d'], does: 'Shortcuts.date' },
  { keys: ['t'], does: 'Shortcuts.today' },
  { keys: ['r'], does: 'Shortcuts.repeat' },
  { keys: ['1', '2', '3', 'or', '0'], does: 'Shortcuts.priority' },
  { keys: ['m'], does: 'Shortcuts.move' },
  { keys: ['Alt', '↑', 'or', '↓'], does: 'Shortcuts.reorder' },
  { keys: ['Alt', '→', 'or', '←'], does: 'Shortcuts.indent' },
  { keys: ['←', 'or', '→'], does: 'Shortcuts.fold' },
  { keys: ['s'], does: 'Shortcuts.select' },
  { keys: ['Shift', '↑', 'or', '↓'], does: 'Shortcuts.selectSeveral' },
  { keys: ['.'], does: 'Shortcuts.menu' },
  { keys: ['Delete'], does: 'Shortcuts.delete' },
];

const ANYWHERE: Shortcut[] = [
  { keys: ['Mod', 'K'], does: 'Palette.title' },
  { keys: ['q'], does: 'Shortcuts.add' },
  { keys: ['Shift', 'N'], does: 'ListDialog.newTitle' },
  { keys: ['/'], does: 'Shortcuts.search' },
  { keys: ['Mod', 'Z'], does: 'Shortcuts.undo' },
  { keys: ['?'], does: 'Shortcuts.sheet' },
];

function Key({ name }: { name: string }): ReactNode {
  const shown = t('Shortcuts.key', { key: name });
  if (name === 'then' || name === 'or') return <span className="text-xs text-muted">{shown}</span>;
  return <Kbd>{name === 'Mod' && /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : shown}</Kbd>;
}

function Group({ title, shortcuts }: { title: string; shortcuts: Shortcut[] }): ReactNode {
  return (
    <section className="mb-5 break-inside-avoid">
      <h3 className="mb-1 border-b pb-1.5 text-xs font-semibold text-muted">{title}</h3>
      <dl>
        {shortcuts.map(({ keys, does }) => (
          <div key={does} className="flex items-center justify-between gap-4 py-1 text-sm">
            <dt>{t(does)}</dt>
            <dd className="flex shrink-0 items-center gap-1">
              {keys.map((name, at) => (
                <Key key={at} name={name} />
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function ShortcutSheet({ onClose }: { onClose: () => void }): ReactNode {
  useEffect(() => openDialog(ID), []);
  return (
    <Dialog id={ID} title={t('Shortcuts.title')} onClose={onClose} className="max-w-2xl">
      <div className="gap-10 sm:columns-2">
        <Group title={t('Shortcuts.anywhere')} shortcuts={ANYWHERE} />
        <Group
          title={t('Palette.goTo')}
          shortcuts={GO_TO.map(({ key, does }) => ({ keys: ['g', 'then', key], does }))}
        />
        <Group title={t('Common.items')} shortcuts={ITEM_SHORTCUTS} />
      </div>
      <label className="flex min-h-6 items-center gap-2.5 text-sm text-muted">
        <input
          type="checkbox"
          className="size-4"
          defaultChecked={singleKeysOn()}
          onChange={(event) => setSingleKeys(event.target.checked)}
        />
        {t('Shortcuts.singleKeys')}
      </label>
    </Dialog>
  );
}
