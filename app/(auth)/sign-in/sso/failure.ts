import { redirect } from 'next/navigation';
import { flash } from '@/app/_lib/outcome';
import { withNext } from '@/app/_lib/sign-in';
import { t } from '@/lib/messages';
import { refusalFor } from '@/lib/outage';

/** The sign-in page says why, or passes someone who is signed in on to `next`, which does. */
export async function reportFailure(error: unknown, next: string): Promise<never> {
  const refusal = refusalFor(error);
  if (!refusal) throw error;
  await flash({ message: t(refusal.reason), tone: 'error' });
  redirect(withNext('/sign-in?sso=failed', next));
}
