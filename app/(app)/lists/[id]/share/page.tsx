import { Inbox } from 'lucide';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { checklistOf, SubPage, type SubPageProps, titled } from '@/app/(app)/_checklists/sub-page';
import { orNotFound, signedIn, viewerOf } from '@/app/_lib/actor';
import { AddMemberForm } from '@/components/sharing/add-member-form';
import { LinksSection } from '@/components/sharing/links-section';
import { MemberRow } from '@/components/sharing/member-row';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Section } from '@/components/ui/page-header';
import { Rows } from '@/components/ui/rows';
import { listUsers } from '@/core/accounts/users';
import { listLinks } from '@/core/sharing/links';
import { listMembers } from '@/core/sharing/members';
import { publicOrigin } from '@/lib/caller';
import { t } from '@/lib/messages';
import * as actions from './actions';

export const generateMetadata = titled('Sharing.title');

export default async function SharePage(props: SubPageProps): Promise<ReactNode> {
  const actor = await signedIn();
  const checklist = await checklistOf(props);
  const { id, inbox, role } = checklist;
  if (inbox) {
    return (
      <SubPage checklist={checklist}>
        <EmptyState icon={<Icon shape={Inbox} />} title={t('Sharing.inboxTitle')}>
          {t('Sharing.inboxHint')}
        </EmptyState>
      </SubPage>
    );
  }

  const owner = role === 'owner';
  const members = await listMembers(actor, id);
  const links = owner ? await orNotFound(listLinks(actor, id)) : [];
  const people = owner ? (await listUsers(actor, { limit: 200 })).users : [];
  const known = people.filter((user) => !members.some(({ userId }) => userId === user.id)).map(({ name }) => name);
  const lastOwner = owner && members.filter((member) => member.role === 'owner').length === 1;

  return (
    <SubPage checklist={checklist}>
      <Section title={t('Sharing.people')} description={owner ? t('Sharing.peopleHint') : t('Sharing.ownersOnly')}>
        {owner && <AddMemberForm checklistId={id} known={known} action={actions.addMember} />}
        <Rows label={t('Sharing.members')}>
          {members.map((member) => {
            const isSelf = member.userId === actor.userId;
            const mayChange = owner && !(isSelf && lastOwner);
            return (
              <MemberRow
                key={member.userId}
                checklistId={id}
                member={member}
                isSelf={isSelf}
                actions={mayChange ? actions : undefined}
              />
            );
          })}
        </Rows>
      </Section>
      {owner && (
        <LinksSection
          checklistId={id}
          links={links}
          origin={publicOrigin(await headers())}
          viewer={await viewerOf(actor)}
          actions={actions}
        />
      )}
      {!lastOwner && (
        <Section title={t('Sharing.leaveTitle')} description={t('Sharing.leaveHint')}>
          <Button variant="danger" popoverTarget="leave" className="self-start">
            {t('Sharing.leaveList')}
          </Button>
          <Confirm
            id="leave"
            title={t('Sharing.leaveQuestion')}
            button={t('Sharing.leave')}
            action={actions.leave}
            values={{ id }}
          >
            {t('Sharing.leaveWarning')}
          </Confirm>
        </Section>
      )}
    </SubPage>
  );
}
