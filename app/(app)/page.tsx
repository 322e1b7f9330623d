import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfPage } from '@/app/(app)/_checklists/shelf';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Places.lists') });

export default function OverviewPage(): ReactNode {
  return <ShelfPage shelf="active" />;
}
