import { ChevronRight } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/icon';
import { Rows } from '@/components/ui/rows';
import { t } from '@/lib/messages';
import type { Guide } from './guides';

export function Steps({ label, guides }: { label: string; guides: Guide[] }): ReactNode {
  return (
    <Rows label={label}>
      {guides.map(({ app, platform, steps }) => (
        <li key={app}>
          <details className="group text-sm">
            <summary className="flex min-h-11 cursor-pointer list-none items-center gap-2 rounded-lg px-4 -outline-offset-2">
              <Icon shape={ChevronRight} className="size-4 shrink-0 text-muted group-open:rotate-90" />
              <span className="flex-1 font-medium">{t(app)}</span>
              <span className="text-xs text-muted">{t(platform)}</span>
            </summary>
            <ol className="list-decimal space-y-1.5 pr-4 pb-4 pl-10 text-sm/5.5 marker:text-muted">
              {steps.map((step) => (
                <li key={step}>{t(step)}</li>
              ))}
            </ol>
          </details>
        </li>
      ))}
    </Rows>
  );
}
