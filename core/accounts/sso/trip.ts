// A browser's trip to the provider and back, to sign in or to connect an account.
import { findChallenge, issueChallenge, takeChallenge } from '@/core/accounts/challenges';
import { confirmPerson, type Proof } from '@/core/accounts/confirm';
import type { Device } from '@/core/accounts/sessions';
import { type Admission, admit } from '@/core/accounts/sign-in';
import type { Actor, UserActor } from '@/core/actor';
import { Refusal } from '@/lib/errors';
import { newSecret } from '@/lib/secrets';
import { accountFor, connect } from './identities';
import { askProvider, hearProvider } from './provider';

const CALLBACK_PATH = '/sign-in/sso/callback';

export interface Trip {
  url: string;
  /** For a cookie: only the browser that left can come back. */
  secret: string;
}

interface Route {
  origin: string;
  /** The page to end on. */
  next: string;
}

async function begin({ origin, next }: Route, userId: number | null): Promise<Trip> {
  const { url, checks } = await askProvider(origin + CALLBACK_PATH);
  const secret = newSecret();
  await issueChallenge('sso', secret, { userId, detail: { ...checks, next } });
  return { url, secret };
}

export function beginSsoSignIn(route: Route): Promise<Trip> {
  return begin(route, null);
}

export async function beginSsoConnection(actor: Actor, route: Route, proof: Proof): Promise<Trip> {
  return begin(route, (await confirmPerson(actor, proof)).userId);
}

/** Where the trip was meant to end, whether or not it succeeds. */
export async function destinationOf(secret: string): Promise<string | undefined> {
  return (await findChallenge('sso', secret))?.detail.next;
}

/** `actor` is whoever is signed in on that browser now. */
export async function finishTrip(
  actor: UserActor | undefined,
  { secret, query }: { secret: string; query: string },
  device: Device,
): Promise<Admission | 'connected'> {
  const trip = await takeChallenge('sso', secret);
  if (!trip || (trip.userId !== null && trip.userId !== actor?.userId)) {
    throw new Refusal('unauthenticated', 'Sso.expired');
  }
  const visitor = await hearProvider(query, trip.detail);
  if (trip.userId === null) return admit(await accountFor(visitor), device);
  await connect(trip.userId, visitor);
  return 'connected';
}
