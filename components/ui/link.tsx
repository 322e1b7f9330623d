'use client';

import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { holdKeysForPage } from './type-ahead';

export type LinkProps = ComponentProps<typeof NextLink> & { href: string };

/** Every page is personal and rendered on request, so prefetching would cost a request a link and save nothing. */
export function Link(props: LinkProps): ReactNode {
  return <NextLink prefetch={false} onNavigate={() => holdKeysForPage(props.href)} {...props} />;
}
