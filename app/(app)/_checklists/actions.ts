'use server';

import { field } from '@/app/_lib/forms';
import { idField, perform, submitSignedIn } from '@/app/_lib/outcome';
import { nameAndColor, SHELVES } from '@/components/checklists/forms';
import type { FormState } from '@/components/ui/form-state';
import { getChecklist } from '@/core/checklists/access';
import { resetChecklist, undoReset } from '@/core/operations/reset';
import * as copies from '@/core/operations/copies';
import { createChecklist, deleteChecklist, restoreChecklist, updateChecklist } from '@/core/operations/perform';
import { invalid } from '@/lib/errors';
import { excerpt, t } from '@/lib/messages';
import { shelfOf } from '@/rules/views/overview';

export async function create(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    const { id } = await createChecklist(actor, { ...nameAndColor(data), template: data.has('template') });
    return { goTo: `/lists/${id}` };
  });
}

export async function edit(_previous: FormState, data: FormData): Promise<FormState> {
  return submitSignedIn(data, async (actor) => {
    await updateChecklist(actor, idField(data), nameAndColor(data));
    return { done: t('ListDid.saved') };
  });
}

export async function move(data: FormData): Promise<void> {
  await perform(async (actor) => {
    await updateChecklist(actor, idField(data), { after: idField(data, 'after') || null });
    return {};
  });
}

export async function reset(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const id = idField(data);
    const count = await resetChecklist(actor, id);
    if (count === 0) return { message: t('ListDid.nothingTicked') };
    return { message: t('ListDid.reset', { count }), undo: { kind: 'reset', id } };
  });
}

export async function duplicate(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { id } = await copies.copyChecklist(actor, idField(data), 'duplicate');
    return { message: t('ListDid.duplicated'), goTo: `/lists/${id}` };
  });
}

export async function saveAsTemplate(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { id } = await copies.copyChecklist(actor, idField(data), 'template');
    return { message: t('ListDid.templated'), goTo: `/lists/${id}` };
  });
}

export async function startRun(data: FormData): Promise<void> {
  await perform(async (actor) => ({ goTo: `/lists/${(await copies.startRun(actor, idField(data))).id}` }));
}

export async function archive(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { id, title } = await updateChecklist(actor, idField(data), { archived: true });
    return { message: t('ListDid.archived', { title: excerpt(title) }), undo: { kind: 'archive', id } };
  });
}

export async function unarchive(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const { title } = await updateChecklist(actor, idField(data), { archived: false });
    return { message: t('ListDid.unarchived', { title: excerpt(title) }) };
  });
}

export async function remove(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const checklist = await getChecklist(actor, idField(data));
    await deleteChecklist(actor, checklist.id);
    return {
      message: t('ListDid.trashed', { title: excerpt(checklist.title) }),
      undo: { kind: 'delete', id: checklist.id },
      goTo: data.has('leave') ? SHELVES[shelfOf(checklist)].href : undefined,
    };
  });
}

export async function undo(data: FormData): Promise<void> {
  await perform(async (actor) => {
    const id = idField(data);
    const kind = field(data, 'kind');
    if (kind === 'delete') await restoreChecklist(actor, id);
    else if (kind === 'reset') await undoReset(actor, id);
    else if (kind === 'archive') await updateChecklist(actor, id, { archived: false });
    else throw invalid('/kind', 'ListDid.cannotUndo');
    return { message: t('ListDid.undone') };
  });
}
