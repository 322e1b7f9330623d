import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfPage } from '@/app/(app)/_checklists/shelf';

export const metadata: Metadata = { title: 'All lists' };

export default function OverviewPage(): ReactNode {
  return <ShelfPage shelf="active" />;
}
