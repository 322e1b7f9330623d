import { refresh } from 'next/cache';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { FLASH_COOKIE, type Flash, UNDOABLE } from '@/components/shell/flash';
import type { FormState } from '@/components/ui/form-state';
import type { UserActor } from '@/core/actor';
import { t } from '@/lib/messages';
import { refusalFor } from '@/lib/outage';
import { DAY, fromNow } from '@/lib/time';
import { parseId } from '@/rules/refs';
import { signedIn } from './actor';
import { field, submit } from './forms';

/** Long enough for a redirect. Without script nothing clears the cookie, so it must not be longer. */
const FLASH_SECONDS = 5;

const flashShape = z.object({
  id: z.number(),
  message: z.string(),
  tone: z.literal('error').optional(),
  undo: z.object({ kind: z.enum(UNDOABLE), id: z.number() }).optional(),
});

/** Leaves a message for the next page that is rendered. */
export async function flash(message: Omit<Flash, 'id'>): Promise<void> {
  const value = JSON.stringify({ ...message, id: Date.now() });
  (await cookies()).set(FLASH_COOKIE, value, { path: '/', sameSite: 'lax', maxAge: FLASH_SECONDS });
}

export async function readFlash(): Promise<Flash | undefined> {
  try {
    return flashShape.parse(JSON.parse((await cookies()).get(FLASH_COOKIE)?.value ?? ''));
  } catch {
    return undefined;
  }
}

type Outcome = Partial<Omit<Flash, 'id'>> & { goTo?: string };

/** Runs the action of a form that has only buttons. How it went, or why it was refused, is shown as a toast. */
export async function perform(work: (actor: UserActor) => Promise<Outcome>): Promise<void> {
  const { goTo, message, ...rest } = await work(await signedIn()).catch((error: unknown): Outcome => {
    const refusal = refusalFor(error);
    if (!refusal) throw error;
    return { message: t(refusal.reason), tone: 'error' };
  });
  if (message) await flash({ message, ...rest });
  refresh();
  if (goTo) redirect(goTo);
}

/** Runs the action of a form with fields for whoever is signed in, and renders the page anew if it succeeds. */
export async function submitSignedIn<State extends FormState>(
  data: FormData,
  work: (actor: UserActor) => Promise<State & { goTo?: string }>,
): Promise<State | FormState> {
  const actor = await signedIn();
  return submit(data, async () => {
    const state = await work(actor);
    refresh();
    return state.goTo ? redirect(state.goTo) : state;
  });
}

export function idField(data: FormData, name = 'id'): number {
  return parseId(field(data, name));
}

/** Reads `expiresAt`, which a form gives in days from now; empty means never. */
export function expiryField(data: FormData): Date | null {
  const days = field(data, 'expiresAt');
  return days ? fromNow(parseId(days) * DAY) : null;
}
