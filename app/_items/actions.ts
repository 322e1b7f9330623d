'use server';

import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { localPath, signedIn } from '@/app/_lib/actor';
import { field, submit } from '@/app/_lib/forms';
import type { FormState } from '@/components/ui/form-state';
import type { Actor } from '@/core/actor';
import { addItem, readLine } from '@/core/operations/perform';
import { actorForLink } from '@/core/sharing/links';
import { PATH_HEADER } from '@/lib/caller';
import { overDefaults } from '@/rules/operations/gestures';
import { parseId } from '@/rules/refs';
import { pressButton } from './intents';

async function senderOf(data: FormData): Promise<Actor> {
  return data.has('secret') ? ((await actorForLink(field(data, 'secret'))) ?? notFound()) : signedIn();
}

/** The page that the form was on. */
async function formAddress(): Promise<URL> {
  const address = new URL(localPath((await headers()).get(PATH_HEADER)), 'http://localhost');
  address.searchParams.delete('did');
  return address;
}

export async function add(_previous: FormState, data: FormData): Promise<FormState> {
  const actor = await senderOf(data);
  const id = (name: string): number | undefined => (data.has(name) ? parseId(field(data, name)) : undefined);
  return submit(data, async () => {
    const place = { checklist: id('checklist'), parent: id('parent') };
    const due = data.has('day') ? field(data, 'day') : undefined;
    const labels = data.has('label') ? [field(data, 'label')] : undefined;
    await addItem(actor, overDefaults({ ...place, due, labels }, await readLine(actor, field(data, 'line'))));
    const { pathname, searchParams } = await formAddress();
    searchParams.set('did', 'added');
    redirect(localPath(`${pathname}?${searchParams}`));
  });
}

export async function act(_previous: FormState, data: FormData): Promise<FormState> {
  const actor = await senderOf(data);
  return submit(data, async () => {
    const { did, itemId, leftId } = await pressButton(actor, field(data, 'do'));
    const address = await formAddress();
    if (leftId && address.pathname.startsWith('/items/')) address.pathname = `/lists/${leftId}`;
    if (did) address.searchParams.set('did', did);
    redirect(localPath(`${address.pathname}${address.search}${itemId ? `#item-${itemId}` : ''}`));
  });
}
