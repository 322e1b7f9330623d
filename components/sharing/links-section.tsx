import { Link2 } from 'lucide';
import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';
import { Expiry, ExpirySelect } from '@/components/ui/expiry';
import { Select } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { ButtonAction, FormAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { Row, RowButton, Rows } from '@/components/ui/rows';
import type { Link } from '@/core/sharing/links';
import type { Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { hasPassed } from '@/lib/time';

interface Props {
  checklistId: number;
  links: Link[];
  origin: string;
  viewer: Viewer;
  actions: { createLink: FormAction; revokeLink: ButtonAction };
}

export function LinksSection({ checklistId, links, origin, viewer, actions }: Props): ReactNode {
  return (
    <Section title={t('Sharing.links')} description={t('Sharing.linksHint')}>
      <Form action={actions.createLink} values={{ id: checklistId }} className="form-row">
        <Select name="role" label={t('Sharing.access')} className="flex-[1_1_8rem]">
          <option value="viewer">{t('Sharing.linkAccess', { role: 'viewer' })}</option>
          <option value="editor">{t('Sharing.linkAccess', { role: 'editor' })}</option>
        </Select>
        <ExpirySelect className="flex-[1_1_8rem]" />
        <Submit variant="secondary" className="max-sm:mt-0 max-sm:w-full">
          {t('Sharing.createLink')}
        </Submit>
      </Form>
      {links.length > 0 && (
        <Rows label={t('Sharing.links')}>
          {links.map(({ id, role, path, expiresAt }) => (
            <Row
              key={id}
              icon={<Icon shape={Link2} />}
              title={t('Sharing.linkAccess', { role })}
              detail={<Expiry at={expiresAt} viewer={viewer} />}
              below={!hasPassed(expiresAt) && <CopyField label={t('Sharing.link', { role })} value={origin + path} />}
            >
              <RowButton
                action={actions.revokeLink}
                values={{ id: checklistId, linkId: id }}
                label={t('Sharing.revokeLink', { role })}
                variant="ghost"
              >
                {t('Common.revoke')}
              </RowButton>
            </Row>
          ))}
        </Rows>
      )}
    </Section>
  );
}
