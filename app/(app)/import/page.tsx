import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { ExportLinks } from '@/components/transfer/export-links';
import { Importer } from '@/components/transfer/importer';
import { PastImports } from '@/components/transfer/past-imports';
import { PageHeader, Section } from '@/components/ui/page-header';
import { listChecklists } from '@/core/checklists/queries';
import { listImports } from '@/core/transfer/imports';
import { t } from '@/lib/messages';
import { undo, upload } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Places.transfer') });

const IMPORTS_SHOWN = 10;

export default async function ImportPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const imports = await orNotFound(listImports(actor, IMPORTS_SHOWN));
  const [lists, viewer] = [await listChecklists(actor, { where: { archived: false } }), await viewerOf(actor)];
  const targets = lists.filter(({ role }) => role !== 'viewer').map(({ id, title }) => ({ id, title }));
  const undoneIds = imports.filter(({ undoneAt }) => undoneAt).map(({ id }) => id);

  return (
    <div className="page">
      <PageHeader title={t('Places.transfer')} />
      <Section title={t('Import.title')} description={t('Import.hint')}>
        <Importer targets={targets} viewer={viewer} undoneIds={undoneIds} actions={{ upload, undo }} />
      </Section>
      {imports.length > 0 && (
        <Section title={t('Import.recent')} description={t('Import.recentHint')}>
          <PastImports imports={imports} viewer={viewer} undo={undo} />
        </Section>
      )}
      <Section title={t('Export.everything')} description={t('Export.everythingHint')}>
        <ExportLinks />
      </Section>
    </div>
  );
}
