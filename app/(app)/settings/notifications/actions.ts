'use server';

import { signedIn } from '@/app/_lib/actor';
import { submit } from '@/app/_lib/forms';
import { idField } from '@/app/_lib/outcome';
import type { FormState } from '@/components/ui/form-state';
import * as subscriptions from '@/core/reminders/subscriptions';
import { isRefusal } from '@/lib/errors';
import { t } from '@/lib/messages';

export async function sendTrial(_previous: FormState, data: FormData): Promise<FormState> {
  const actor = await signedIn();
  return submit(data, async () => {
    await subscriptions.sendTrial(actor, idField(data));
    return { done: t('Push.testSent') };
  });
}

/** One that is gone already is off too. */
export async function turnOff(subscriptionId: number): Promise<void> {
  await subscriptions.unsubscribe(await signedIn(), subscriptionId).catch((error: unknown) => {
    if (!isRefusal(error) || error.code !== 'not-found') throw error;
  });
}
