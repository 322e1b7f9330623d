import { Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Menu } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { RowButton } from '@/components/ui/row-button';
import { Row } from '@/components/ui/rows';
import { onDay } from '@/components/ui/words';
import type { Viewer } from '@/lib/dates/display';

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
  const when = (
    <>
      Deleted {deletedAt && onDay(deletedAt, viewer)} · <bdi>{detail}</bdi>
    </>
  );
  return (
    <Row icon={icon} title={title} detail={when}>
      <RowButton action={actions.restore} values={values} subject={title}>
        Restore
      </RowButton>
      <Menu label={`Menu for ${title}`}>
        <MenuAction action={actions.purge} values={values} danger>
          <Icon shape={Trash2} /> Delete for good
        </MenuAction>
      </Menu>
    </Row>
  );
}
