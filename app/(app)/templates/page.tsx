import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfPage } from '@/app/(app)/_checklists/shelf';

export const metadata: Metadata = { title: 'Templates' };

export default function TemplatesPage(): ReactNode {
  return <ShelfPage shelf="templates" />;
}
