import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfPage } from '@/app/(app)/_checklists/shelf';

export const metadata: Metadata = { title: 'Archived' };

export default function ArchivedPage(): ReactNode {
  return <ShelfPage shelf="archived" />;
}
