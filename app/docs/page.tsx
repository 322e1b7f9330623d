import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Reference } from '@/components/docs/reference';
import { publicOrigin } from '@/lib/caller';
import { t } from '@/lib/messages';
import { openApiDocument } from '@/protocols/rest/catalogue';

export const generateMetadata = (): Metadata => ({ title: t('Docs.title') });

export default async function DocsPage(): Promise<ReactNode> {
  return <Reference api={openApiDocument()} origin={publicOrigin(await headers())} />;
}
