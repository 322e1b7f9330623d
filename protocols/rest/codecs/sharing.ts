import { z } from 'zod';
import type { Activity } from '@/core/sharing/activity';
import { LINK_ROLES } from '@/core/sharing/links';
import { ACTIVITY_ACTIONS } from '@/rules/events';
import { id, instant, role } from './common';
import { codec, strict } from './strict';

export const memberCodec = strict({ userId: id, userName: z.string(), role }).meta({ id: 'Member' });
export const newMemberCodec = strict({ userName: z.string(), role }).meta({ id: 'NewMember' });
export const memberPatchCodec = memberCodec.partial().meta({ id: 'MemberPatch' });

const linkRole = z.enum(LINK_ROLES).describe('An `editor` link can tick and add, and nothing else.');

export const linkCodec = strict({
  linkId: id,
  url: z.string().describe('The page that it opens. Its last segment also works as a bearer token for this list.'),
  role: linkRole,
  createdAt: instant,
  expiresAt: instant.optional(),
}).meta({ id: 'Link' });

export const newLinkCodec = strict({ role: linkRole, expiresAt: instant.nullish() }).meta({ id: 'NewLink' });

const activity = strict({
  activityId: id,
  action: z.enum(ACTIVITY_ACTIONS),
  createdAt: instant,
  userName: z.string().optional().describe('Who did it. Left out for someone with a link.'),
  checklistItem: id.optional(),
  subject: z.string().optional().describe('The item’s text, the list’s title or the member’s name.'),
  detail: z
    .looseObject({
      fields: z.array(z.string()).optional().describe('The fields that an edit changed.'),
      text: z.string().optional().describe('The text or title that was overwritten.'),
      notes: z.string().optional().describe('The notes that were overwritten.'),
      userName: z.string().optional().describe('The new assignee.'),
      role: role.optional(),
      count: z.int().optional(),
    })
    .optional(),
}).meta({ id: 'Activity' });

export const activityCodec = codec<typeof activity, Activity>(activity, {
  encode: ({ id, action, createdAt, userName, itemId, subject, detail }) => ({
    activityId: id,
    action,
    createdAt,
    userName: userName ?? undefined,
    checklistItem: itemId ?? undefined,
    subject: subject ?? undefined,
    detail: Object.keys(detail).length > 0 ? { ...detail } : undefined,
  }),
  decode: ({ activityId, userName, checklistItem, subject, detail = {}, ...rest }) => ({
    ...rest,
    id: activityId,
    userName: userName ?? null,
    itemId: checklistItem ?? null,
    subject: subject ?? null,
    detail,
  }),
});
