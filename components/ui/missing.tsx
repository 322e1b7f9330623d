'use client';

import { SearchX } from 'lucide';
import type { ReactNode } from 'react';
import { t } from '@/lib/messages';
import { ButtonLink } from './button';
import { EmptyState } from './empty-state';
import { Icon } from './icon';

export function Missing(): ReactNode {
  return (
    <EmptyState
      heading="h1"
      icon={<Icon shape={SearchX} />}
      title={t('Missing.title')}
      action={
        <ButtonLink href="/" variant="primary">
          {t('Common.goToLists')}
        </ButtonLink>
      }
    >
      {t('Missing.advice')}
    </EmptyState>
  );
}
