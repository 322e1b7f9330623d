'use client';

import { Copy } from 'lucide';
import { useRef, type ReactNode } from 'react';
import { t } from '@/lib/messages';
import { Button } from './button';
import { Icon } from './icon';
import { toast } from './toast';

/** A link, token or command to take elsewhere. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const text = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    if (text.current) getSelection()?.selectAllChildren(text.current);
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      // Plain HTTP on a LAN has no Clipboard API.
      if (!document.execCommand('copy')) return void toast(t('Common.copyByKeys'));
    }
    toast(t('Common.copied'));
  }

  return (
    <div role="group" aria-label={label} className="flex items-start gap-2">
      <code
        ref={text}
        className="min-w-0 flex-1 rounded-lg border bg-sidebar px-3 py-2 text-xs wrap-anywhere select-all pointer-coarse:py-3"
      >
        {value}
      </code>
      <Button onClick={copy} className="noscript:hidden">
        <Icon shape={Copy} />
        <span className="max-sm:sr-only">{t('Common.copy')}</span>
      </Button>
    </div>
  );
}
