import { z } from 'zod';
import type { Actor, LinkActor } from '@/core/actor';
import { getChecklist } from '@/core/checklists/access';
import { editChecklist } from '@/core/checklists/edit';
import { because, check, futureDate } from '@/core/values';
import { read, type Row } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { isSecret, newSecret } from '@/lib/secrets';
import { hasPassed } from '@/lib/time';
import { type Ref, safeId } from '@/rules/refs';

export const LINK_PREFIX = 'tll_';
export const LINK_ROLES = ['viewer', 'editor'] as const;

export interface Link {
  id: number;
  role: (typeof LINK_ROLES)[number];
  /** The page that it opens, secret included. */
  path: string;
  createdAt: Date;
  expiresAt: Date | null;
}

function toLink({ id, role, secret, createdAt, expiresAt }: Row.Link): Link {
  return { id, role: role as Link['role'], path: `/s/${secret}`, createdAt, expiresAt };
}

/** Links are credentials, so listing them takes the same right as making them. */
export async function listLinks(actor: Actor, ref: Ref): Promise<Link[]> {
  const { id } = await getChecklist(actor, ref, 'share');
  return (await read((db) => db.link.findMany({ where: { checklistId: id }, orderBy: { id: 'asc' } }))).map(toLink);
}

export async function createLink(
  actor: Actor,
  ref: Ref,
  { role, expiresAt }: { role: Link['role']; expiresAt?: Date | null },
): Promise<Link> {
  check({ role: [z.enum(LINK_ROLES, because('Sharing.badLinkRole')), role], expiresAt: [futureDate, expiresAt] });
  return editChecklist(actor, ref, 'share', async (edit) => {
    const data = { checklistId: edit.checklist.id, secret: newSecret(LINK_PREFIX), role, expiresAt };
    const link = await edit.db.link.create({ data });
    edit.record('link-made', { kind: 'link', id: link.id }, { role });
    return toLink(link);
  });
}

export function revokeLink(actor: Actor, ref: Ref, linkId: number): Promise<void> {
  return editChecklist(actor, ref, 'share', async (edit) => {
    const { count } = await edit.db.link.deleteMany({ where: { id: safeId(linkId), checklistId: edit.checklist.id } });
    if (count === 0) throw new Refusal('not-found', 'Sharing.noSuchLink');
    edit.record('link-revoked', { kind: 'link', id: linkId });
  });
}

export async function actorForLink(secret: string): Promise<LinkActor | undefined> {
  if (!isSecret(secret, LINK_PREFIX)) return undefined;
  const link = await read((db) => db.link.findUnique({ where: { secret } }));
  if (!link || hasPassed(link.expiresAt)) return undefined;
  const { role } = toLink(link);
  return { kind: 'link', linkId: link.id, onlyChecklistId: link.checklistId, role, readOnly: role === 'viewer' };
}
