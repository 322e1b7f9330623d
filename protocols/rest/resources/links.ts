import { z } from 'zod';
import { requireBeyondLists } from '@/core/actor';
import { createLink, type Link, listLinks, revokeLink } from '@/core/sharing/links';
import { publicOrigin } from '@/lib/caller';
import { linkCodec, newLinkCodec } from '@/protocols/rest/codecs/sharing';
import { type Call, endpoint, type Resource } from '@/protocols/rest/resource';
import { found, idOf, refOf } from './states';

function linkView({ request }: Call, { id, path, role, createdAt, expiresAt }: Link): z.output<typeof linkCodec> {
  return { linkId: id, url: publicOrigin(request.headers) + path, role, createdAt, expiresAt: expiresAt ?? undefined };
}

export const links: Resource = {
  path: '/api/checklists/{id}/links',
  guard: requireBeyondLists,
  GET: endpoint({
    summary: 'Lists the share links of a checklist',
    returns: z.array(linkCodec),
    handle: async (call) => ({ value: (await listLinks(call.actor, refOf(call))).map((one) => linkView(call, one)) }),
  }),
  POST: endpoint({
    summary: 'Makes a link for someone with no account',
    body: newLinkCodec,
    returns: linkCodec,
    creates: 'always',
    async handle(call) {
      const made = await createLink(call.actor, refOf(call), call.body);
      return { value: linkView(call, made), created: `/api/checklists/${refOf(call)}/links/${made.id}` };
    },
  }),
};

export const link: Resource = {
  path: '/api/checklists/{id}/links/{linkId}',
  guard: requireBeyondLists,
  GET: endpoint({
    summary: 'Reads a share link',
    returns: linkCodec,
    async handle(call) {
      const all = await listLinks(call.actor, refOf(call));
      return {
        value: linkView(
          call,
          found(
            all.find(({ id }) => id === idOf(call, 'linkId')),
            'Sharing.noSuchLink',
          ),
        ),
      };
    },
  }),
  DELETE: endpoint({
    summary: 'Revokes a share link',
    handle: (call) => revokeLink(call.actor, refOf(call), idOf(call, 'linkId')),
  }),
};
