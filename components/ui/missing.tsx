'use client';

import { SearchX } from 'lucide';
import type { ReactNode } from 'react';
import { ButtonLink } from './button';
import { EmptyState } from './empty-state';
import { Icon } from './icon';

export function Missing(): ReactNode {
  return (
    <div data-missing>
      <EmptyState
        heading="h1"
        icon={<Icon shape={SearchX} />}
        title="Page not found"
        action={
          <ButtonLink href="/" variant="primary">
            Go to your lists
          </ButtonLink>
        }
      >
        The address may be mistyped, or what was here has been deleted or is no longer shared with you.
      </EmptyState>
    </div>
  );
}
