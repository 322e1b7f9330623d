import { useEffect, type ReactNode } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { Kbd } from '@/components/ui/kbd';
import { setSingleKeys, singleKeysOn } from '@/components/ui/keys';
import { openDialog } from '@/components/ui/overlays';
import { ITEM_SHORTCUTS } from './item-shortcuts';
import { GO_TO, type Shortcut } from './shortcuts';

const ID = 'shortcuts';

const ANYWHERE: Shortcut[] = [
  { keys: ['Mod', 'K'], does: 'Command palette' },
  { keys: ['q'], does: 'Add an item' },
  { keys: ['Shift', 'N'], does: 'New list' },
  { keys: ['/'], does: 'Search' },
  { keys: ['Mod', 'Z'], does: 'Undo' },
  { keys: ['?'], does: 'This sheet' },
];

function Key({ name }: { name: string }): ReactNode {
  if (name === 'then' || name === 'or') return <span className="text-xs text-muted">{name}</span>;
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return <Kbd>{name === 'Mod' ? mod : name}</Kbd>;
}

function Group({ title, shortcuts }: { title: string; shortcuts: Shortcut[] }): ReactNode {
  return (
    <section className="mb-5 break-inside-avoid">
      <h3 className="mb-1 border-b pb-1.5 text-xs font-semibold text-muted">{title}</h3>
      <dl>
        {shortcuts.map(({ keys, does }) => (
          <div key={does} className="flex items-center justify-between gap-4 py-1 text-sm">
            <dt>{does}</dt>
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
    <Dialog id={ID} title="Keyboard shortcuts" onClose={onClose} className="max-w-2xl">
      <div className="gap-10 sm:columns-2">
        <Group title="Anywhere" shortcuts={ANYWHERE} />
        <Group title="Go to" shortcuts={GO_TO.map(({ key, does }) => ({ keys: ['g', 'then', key], does }))} />
        <Group title="Items" shortcuts={ITEM_SHORTCUTS} />
      </div>
      <label className="flex min-h-6 items-center gap-2.5 text-sm text-muted">
        <input
          type="checkbox"
          className="size-4"
          defaultChecked={singleKeysOn()}
          onChange={(event) => setSingleKeys(event.target.checked)}
        />
        Use single-key shortcuts in this browser
      </label>
    </Dialog>
  );
}
