import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info } from 'lucide';
import type { ReactNode } from 'react';
import { Icon } from './icon';

const TONES = {
  success: { icon: CircleCheck, box: 'bg-accent-soft', tint: 'text-accent' },
  info: { icon: Info, box: 'bg-info-soft', tint: 'text-info' },
  warning: { icon: CircleAlert, box: 'bg-warning-soft', tint: 'text-warning' },
  danger: { icon: CircleAlert, box: 'bg-danger-soft', tint: 'text-danger' },
};

interface Props {
  tone?: keyof typeof TONES;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = 'success', className, children }: Props): ReactNode {
  const { icon, box, tint } = TONES[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'status'} className={className}>
      <div className={clsx('flex w-full gap-2.5 rounded-lg px-3 py-2.5 text-sm', box)}>
        <Icon shape={icon} className={clsx('mt-0.5 size-4', tint)} />
        <div className="user-text flex-1">{children}</div>
      </div>
    </div>
  );
}
