import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { z } from 'zod';
import { loadList } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { ItemForm } from '@/components/detail/item-form';
import { ItemView } from '@/components/views/item-view';
import { locateItem } from '@/core/items/access';
import { listCompletions } from '@/core/items/completions';
import { completionCodec } from '@/protocols/rest/codecs/history';
import { parseRef } from '@/rules/refs';
import { save } from './actions';
import { formValuesOf } from './form-values';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

const itemAt = cache(async (id: string) => orNotFound(locateItem(await signedIn(), parseRef(id), 'view')));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await itemAt((await params).id)).item.text };
}

export default async function ItemPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await signedIn();
  const { item, checklist } = await itemAt((await params).id);
  const { id } = item;
  const [loaded, completions] = await Promise.all([
    loadList(actor, checklist, { page: (await searchParams).page, item: String(id) }, id),
    listCompletions(actor, id),
  ]);
  const form = checklist.role !== 'viewer' && <ItemForm id={id} values={formValuesOf(item, actor)} save={save} />;
  return (
    <WithItems actor={actor} loaded={loaded}>
      <ItemView
        name={item.uid}
        form={form}
        paging={loaded.paging}
        completions={z.encode(z.array(completionCodec), completions)}
      />
    </WithItems>
  );
}
