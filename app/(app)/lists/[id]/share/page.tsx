import { Inbox } from 'lucide';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { checklistOf, SubPage, type SubPageProps, titled } from '@/app/(app)/_checklists/sub-page';
import { orNotFound, signedIn } from '@/app/_lib/actor';
import { viewerOf } from '@/app/_lib/viewer';
import { AddMemberForm } from '@/components/sharing/add-member-form';
import { LinksSection } from '@/components/sharing/links-section';
import { MemberRow } from '@/components/sharing/member-row';
import { Button } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Rows } from '@/components/ui/rows';
import { Section } from '@/components/ui/section';
import { listUsers } from '@/core/accounts/users';
import { listLinks } from '@/core/sharing/links';
import { listMembers } from '@/core/sharing/members';
import { publicOrigin } from '@/lib/caller';
import * as actions from './actions';

export const generateMetadata = titled('Sharing');

export default async function SharePage(props: SubPageProps): Promise<ReactNode> {
  const actor = await signedIn();
  const checklist = await checklistOf(props);
  const { id, inbox, role } = checklist;
  if (inbox) {
    return (
      <SubPage checklist={checklist}>
        <EmptyState icon={<Icon shape={Inbox} />} title="Your Inbox is private">
          To share something from it, move it to another list.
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
      <Section
        title="People"
        description={
          owner ? 'Share with anyone who has an account here.' : 'Only an owner can change who has this list.'
        }
      >
        {owner && <AddMemberForm checklistId={id} known={known} action={actions.addMember} />}
        <Rows label="Members">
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
        <Section title="Leave this list" description="It stays with its other members, and your items are unassigned.">
          <Button variant="danger" popoverTarget="leave" className="self-start">
            Leave list
          </Button>
          <Confirm id="leave" title="Leave this list?" button="Leave" action={actions.leave} values={{ id }}>
            To come back, you will need an owner to share it with you again.
          </Confirm>
        </Section>
      )}
    </SubPage>
  );
}
