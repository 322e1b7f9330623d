import { Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Menu } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { rich } from '@/components/ui/rich';
import { Row, RowButton } from '@/components/ui/rows';
import { onDay, type Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';

interface Props {
  icon: ReactNode;
  title: string;
  detail: string;
  deletedAt: Date | null;
  values: { list: number } | { item: number };
  viewer: Viewer;
  actions: Record<'restore' | 'purge', ButtonAction>;
}

export function TrashRow({ icon, title, detail, deletedAt, values, viewer, actions }: Props): ReactNode {
  const when = rich('Trash.deleted', { day: deletedAt ? onDay(deletedAt, viewer) : '', detail: <bdi>{detail}</bdi> });
  return (
    <Row icon={icon} title={title} detail={when}>
      <RowButton action={actions.restore} values={values} label={t('Trash.restoreNamed', { title })}>
        {t('Trash.restore')}
      </RowButton>
      <Menu label={t('Common.menuFor', { title })}>
        <MenuAction action={actions.purge} values={values} danger>
          <Icon shape={Trash2} /> {t('Common.deleteForGood')}
        </MenuAction>
      </Menu>
    </Row>
  );
}
