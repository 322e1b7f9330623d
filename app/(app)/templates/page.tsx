import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ShelfPage } from '@/app/(app)/_checklists/shelf';
import { t } from '@/lib/messages';

export const generateMetadata = (): Metadata => ({ title: t('Places.templates') });

export default function TemplatesPage(): ReactNode {
  return <ShelfPage shelf="templates" />;
}
