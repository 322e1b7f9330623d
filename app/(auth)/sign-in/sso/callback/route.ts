import { redirect } from 'next/navigation';
import { reportFailure } from '@/app/(auth)/sign-in/sso/failure';
import { currentActor } from '@/app/_lib/actor';
import { flash } from '@/app/_lib/outcome';
import { currentDevice } from '@/app/_lib/session';
import { currentStep, proceed } from '@/app/_lib/sign-in';
import { ssoSettings } from '@/core/accounts/sso/provider';
import { destinationOf, finishTrip } from '@/core/accounts/sso/trip';
import { t } from '@/lib/messages';

export async function GET({ url }: Request): Promise<never> {
  const secret = await currentStep();
  const next = (await destinationOf(secret)) ?? '/';
  const { search: query } = new URL(url);
  const outcome = await finishTrip(await currentActor(), { secret, query }, await currentDevice()).catch(
    (error: unknown) => reportFailure(error, next),
  );
  if (outcome !== 'connected') return proceed(outcome, next);
  await flash({ message: t('Sso.connected', { provider: ssoSettings().name }) });
  redirect(next);
}
