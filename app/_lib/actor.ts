import Negotiator from 'negotiator';
import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { identify } from '@/core/accounts/identify';
import { needsSetUp } from '@/core/accounts/registration';
import { reachesBeyondLists, zoneOf, type Actor, type UserActor } from '@/core/actor';
import { PATH_HEADER } from '@/lib/caller';
import { usableLocale, type Viewer } from '@/lib/dates/display';
import { isRefusal } from '@/lib/errors';

/**
 * Who is asking, by session or by HTTP Basic. Looked up once for each request. A token for lists is nobody here: pages
 * show members and settings beside the lists.
 */
export const currentActor = cache(async (): Promise<UserActor | undefined> => {
  try {
    const actor = await identify(await headers());
    return actor?.kind === 'user' && reachesBeyondLists(actor) ? actor : undefined;
  } catch (error) {
    if (isRefusal(error) && error.code === 'throttled') return undefined;
    throw error;
  }
});

/** Every page and form action that needs an account starts here. A layout's check does not cover them. */
export async function signedIn(): Promise<UserActor> {
  const actor = await currentActor();
  if (actor) return actor;
  if (await needsSetUp()) redirect('/setup');
  const path = (await headers()).get(PATH_HEADER) ?? '/';
  redirect(path === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(path)}`);
}

/** Shows the 404 page for what is missing, in the trash or not the actor's to see. */
export async function orNotFound<T>(loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (error) {
    if (isRefusal(error) && ['not-found', 'gone', 'forbidden'].includes(error.code)) notFound();
    throw error;
  }
}

/** A path on this site, whatever `?next=` held. */
export function localPath(path: unknown, fallback = '/'): string {
  return typeof path === 'string' && /^\/(?![/\\])[\x21-\x7e]*$/.test(path) ? path : fallback;
}

/** How to show dates to this person: in their zone and their locale, or else their browser's. */
export async function viewerOf(actor: Actor): Promise<Viewer> {
  const accepted = (await headers()).get('accept-language') ?? '';
  const [browser = 'en'] = new Negotiator({ headers: { 'accept-language': accepted } }).languages();
  return { locale: usableLocale((actor.kind === 'user' && actor.locale) || browser), timeZone: zoneOf(actor) };
}
