import { CalendarDays } from 'lucide';
import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { Select } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { ButtonAction, FormAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import type { Feed } from '@/core/calendars/feeds';
import { t } from '@/lib/messages';

interface Props {
  feeds: Feed[];
  lists: { id: number; title: string }[];
  origin: string;
  create: FormAction;
  revoke: ButtonAction;
}

export function Feeds({ feeds, lists, origin, create, revoke }: Props): ReactNode {
  const scopes = [{ id: null, title: t('Common.allLists') }, ...lists];
  const unused = scopes.filter(({ id }) => !feeds.some(({ checklistId }) => checklistId === id));
  return (
    <>
      <Form action={create} className="flex flex-wrap items-end gap-3 empty:hidden">
        {unused.length > 0 && (
          <>
            <Select name="checklist" label={t('Apps.feedList')} className="flex-1 sm:max-w-64">
              {unused.map(({ id, title }) => (
                <option key={id} value={id ?? ''}>
                  {title}
                </option>
              ))}
            </Select>
            <Submit>{t('Apps.createFeed')}</Submit>
          </>
        )}
      </Form>
      {feeds.length > 0 && (
        <Rows label={t('Apps.feeds')}>
          {feeds.map(({ id, checklistId, path }) => {
            const title = scopes.find((scope) => scope.id === checklistId)?.title ?? t('Apps.trashedList');
            const address = <CopyField label={t('Apps.feedFor', { title })} value={origin + path} />;
            return (
              <Row key={id} icon={<Icon shape={CalendarDays} />} title={title} below={address}>
                <RowButton
                  action={revoke}
                  values={{ id }}
                  label={t('Common.revokeNamed', { name: title })}
                  variant="ghost"
                >
                  {t('Common.revoke')}
                </RowButton>
              </Row>
            );
          })}
        </Rows>
      )}
    </>
  );
}
