import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { signedIn, viewerOf } from '@/app/_lib/actor';
import { localeChoices, zoneChoices } from '@/components/settings/choices';
import { ButtonLink } from '@/components/ui/button';
import { Select } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page-header';
import { formatDay, formatTime } from '@/lib/dates/display';
import { dueAtInstant } from '@/lib/dates/due';
import { t } from '@/lib/messages';
import { saveProfile } from './actions';

export const generateMetadata = (): Metadata => ({ title: t('Places.settings') });

export default async function GeneralPage(): Promise<ReactNode> {
  const actor = await signedIn();
  const { timeZone, locale } = await viewerOf(actor);
  const now = dueAtInstant(new Date(), timeZone);
  return (
    <>
      <Section
        title={t('Settings.datesTitle')}
        description={t('Settings.now', {
          day: formatDay(now.date, locale, 'full'),
          time: formatTime(now.time, locale),
        })}
      >
        <Form action={saveProfile} className="flex max-w-sm flex-col gap-4">
          <Select
            name="timeZone"
            label={t('Settings.timeZone')}
            defaultValue={timeZone}
            hint={t('Settings.timeZoneHint')}
          >
            {zoneChoices(timeZone).map((zone) => (
              <option key={zone} value={zone}>
                {zone.replaceAll('_', ' ')}
              </option>
            ))}
          </Select>
          <Select
            name="locale"
            label={t('Settings.dateFormat')}
            defaultValue={actor.locale ?? ''}
            hint={t('Settings.dateFormatHint')}
          >
            <option value="">{t('Settings.sameAsBrowser')}</option>
            {localeChoices(actor.locale).map(({ tag, name }) => (
              <option key={tag} value={tag}>
                {name}
              </option>
            ))}
          </Select>
          <Submit className="self-start">{t('Common.save')}</Submit>
        </Form>
      </Section>
      <Section title={t('Settings.dataTitle')} description={t('Settings.dataHint')}>
        <ButtonLink href="/import" className="self-start">
          {t('Places.transfer')}
        </ButtonLink>
      </Section>
    </>
  );
}
