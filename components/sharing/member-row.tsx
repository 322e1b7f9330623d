import { Check, ChevronDown, Crown, UserMinus } from 'lucide';
import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { MenuAction } from '@/components/ui/menu-action';
import { Row } from '@/components/ui/rows';
import type { Member } from '@/core/sharing/members';
import { t } from '@/lib/messages';
import { ROLES } from '@/rules/roles';

export type MemberActions = Record<'changeRole' | 'handOver' | 'removeMember', ButtonAction>;

interface Props {
  checklistId: number;
  member: Member;
  isSelf: boolean;
  /** Absent when the viewer may not change this member. */
  actions?: MemberActions;
}

function RoleMenu({ checklistId, member, isSelf, actions }: Required<Props>): ReactNode {
  const { userId, userName } = member;
  const values = { id: checklistId, userId };
  const trigger = (
    <>
      <span className="sr-only">{userName}: </span>
      {t('Sharing.roleName', { role: member.role })}
      <Icon shape={ChevronDown} />
    </>
  );
  return (
    <>
      <Menu
        label={t('Sharing.roleOf', { name: userName })}
        trigger={trigger}
        className="button button-ghost gap-1 pr-2"
      >
        {ROLES.map((role) => (
          <MenuAction
            key={role}
            action={actions.changeRole}
            values={{ ...values, role }}
            aria-current={role === member.role}
            className="items-start py-1.5"
          >
            <Icon shape={Check} className={role === member.role ? 'mt-0.5' : 'invisible'} />
            <span>
              {t('Sharing.roleName', { role })}{' '}
              <span className="block text-xs text-muted">{t('Sharing.roleHint', { role })}</span>
            </span>
          </MenuAction>
        ))}
        {!isSelf && (
          <>
            <MenuSeparator />
            <MenuItem popoverTarget={`hand-over-${userId}`}>
              <Icon shape={Crown} /> {t('Sharing.handOverList')}
            </MenuItem>
            <MenuAction action={actions.removeMember} values={values} danger>
              <Icon shape={UserMinus} /> {t('Sharing.remove')}
            </MenuAction>
          </>
        )}
      </Menu>
      {!isSelf && (
        <Confirm
          id={`hand-over-${userId}`}
          title={t('Sharing.handOverQuestion', { name: userName })}
          button={t('Sharing.handOver')}
          action={actions.handOver}
          values={values}
        >
          {t('Sharing.handOverWarning')}
        </Confirm>
      )}
    </>
  );
}

export function MemberRow({ actions, ...props }: Props): ReactNode {
  const { userName, role } = props.member;
  return (
    <Row icon={<Avatar name={userName} />} title={userName} badges={props.isSelf && <Badge>{t('Common.you')}</Badge>}>
      {actions ? (
        <RoleMenu actions={actions} {...props} />
      ) : (
        <span className="px-2.5 text-sm text-muted">{t('Sharing.roleName', { role })}</span>
      )}
    </Row>
  );
}
