'use server';

import { field } from '@/app/_lib/forms';
import { idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import type { FormState } from '@/components/ui/form-state';
import * as feeds from '@/core/calendars/feeds';
import { t } from '@/lib/messages';

export async function createFeed(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await feeds.createFeed(actor, field(data, 'checklist') ? idField(data, 'checklist') : null);
    return { done: t('Apps.feedCreated') };
  });
}

export async function revokeFeed(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await feeds.revokeFeed(actor, idField(data));
    return { message: t('Apps.feedRevoked') };
  });
}
