import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { loadFound } from '@/app/_items/loads';
import type { Query } from '@/app/_items/page-lists';
import { WithItems } from '@/app/_items/with-items';
import { signedIn } from '@/app/_lib/actor';
import { LabelView } from '@/components/views/label-view';
import { label } from '@/core/values';
import { labelled } from '@/rules/views/filters';

interface Props {
  params: Promise<{ name: string }>;
  searchParams: Promise<Query>;
}

function labelAt(segment: string): string {
  try {
    return label.parse(decodeURIComponent(segment));
  } catch {
    notFound();
  }
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  // Here, unlike in the page, Next has decoded the segment.
  return { title: `#${(await params).name}` };
}

export default async function LabelPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await signedIn();
  const name = labelAt((await params).name);
  const loaded = await loadFound(actor, labelled(name), await searchParams);
  return (
    <WithItems actor={actor} loaded={loaded}>
      <LabelView label={name} more={loaded.more} />
    </WithItems>
  );
}
