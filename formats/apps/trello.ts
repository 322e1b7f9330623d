import { breathe } from '@/formats/breathe';
import type { DraftChecklist, DraftItem } from '@/formats/draft';
import { byNumber, groupBy, isSet, type Json, objectOf, objectsOf, textOf, textsOf } from '@/formats/json/values';
import type { Reading } from '@/formats/reading';
import { isLead } from '@/formats/spellings';
import { t } from '@/lib/messages';
import { AppEntry } from './entry';

export function isTrello(document: unknown): boolean {
  const { cards, lists } = objectOf(document);
  return Array.isArray(cards) && Array.isArray(lists);
}

type Groups = ReturnType<typeof groupBy>;

/** The board's other arrays, by the id that a card finds them with. */
interface Board {
  checklists: Groups;
  comments: Groups;
  labels: Groups;
  members: Groups;
  customFields: Groups;
  reading: Reading;
}

function noteMembers(entry: AppEntry, ids: unknown, { members }: Board): void {
  entry.add(
    t('Noted.assignedTo'),
    textsOf(ids)
      .map((id) => textOf(members.get(id)?.[0]?.fullName) ?? id)
      .join(', '),
  );
}

/** One checklist gives the card's sub-items. With several, or one that has its own name, each is a level between. */
async function readChecklists(checklists: Json[], board: Board): Promise<DraftItem[]> {
  const items: DraftItem[] = [];
  for (const checklist of checklists.sort(byNumber('pos'))) {
    const children: DraftItem[] = [];
    for (const { name, state, due, idMember } of objectsOf(checklist.checkItems).sort(byNumber('pos'))) {
      const entry = new AppEntry(board.reading, name);
      noteMembers(entry, idMember, board);
      children.push(entry.item({ finished: state === 'complete', due: entry.due(t('Noted.due'), due) }));
      await breathe();
    }
    if (checklists.length === 1 && (checklist.name ?? 'Checklist') === 'Checklist') return children;
    const finished = children.length > 0 && children.every((child) => child.finished);
    items.push({ ...new AppEntry(board.reading, checklist.name).item({ finished }), children });
  }
  return items;
}

function take(groups: Groups, id: unknown): Json[] {
  const group = groups.get(textOf(id)) ?? [];
  groups.delete(textOf(id));
  return group;
}

async function readCard(card: Json, board: Board): Promise<DraftItem> {
  const entry = new AppEntry(board.reading, card.name);
  entry.noteDate(t('Noted.start'), card.start);
  noteMembers(entry, card.idMembers, board);
  for (const { url } of objectsOf(card.attachments)) entry.add(t('Noted.attachment'), textOf(url));
  for (const { idCustomField, idValue, value } of objectsOf(card.customFieldItems)) {
    const field = board.customFields.get(textOf(idCustomField))?.[0];
    const chosen = objectsOf(field?.options).find(({ id }) => id === idValue)?.value;
    entry.add(textOf(field?.name) ?? t('Noted.field'), textOf(Object.values(objectOf(value ?? chosen))[0]));
  }
  if (isSet(card.closed)) entry.warn(t('Warning.trelloArchived'));

  const labels: Json[] = card.labels
    ? objectsOf(card.labels)
    : textsOf(card.idLabels).flatMap((id) => board.labels.get(id)?.slice(0, 1) ?? []);
  const comments = take(board.comments, card.id)
    .reverse()
    .map(
      ({ memberCreator, data }) =>
        `${textOf(objectOf(memberCreator).fullName) ?? t('Noted.comment')}: ${textOf(objectOf(data).text) ?? ''}`,
    );
  const due = entry.due(t('Noted.due'), card.due);
  const lead = Number(textOf(card.dueReminder));
  const fields = {
    finished: isSet(card.dueComplete) || isSet(card.closed),
    due,
    reminders: due && Number.isInteger(lead) && lead >= 0 && isLead(lead) ? [lead] : undefined,
    labels: [
      ...labels.flatMap(({ name, color }) => textOf(name) ?? textOf(color) ?? []),
      ...(isSet(card.closed) ? ['archived'] : []),
    ],
  };
  const item = entry.item(fields, textOf(card.desc), comments.join('\n\n'));
  return { ...item, children: await readChecklists(take(board.checklists, card.id), board) };
}

/** Each of the board's lists becomes a list. */
export async function readTrello(document: unknown, reading: Reading): Promise<DraftChecklist[]> {
  const top = objectOf(document);
  const part = (name: string): Json[] => objectsOf(top[name], reading.at(t('Place.part', { part: name })));
  const byId = (name: string): Groups => groupBy(part(name), ({ id }) => id);
  const board = {
    checklists: groupBy(part('checklists'), ({ idCard }) => idCard),
    comments: groupBy(
      part('actions').filter(({ data }) => objectOf(data).text),
      ({ data }) => objectOf(objectOf(data).card).id,
    ),
    labels: byId('labels'),
    members: byId('members'),
    customFields: byId('customFields'),
    reading,
  };
  const cards = groupBy(part('cards').sort(byNumber('pos')), ({ idList }) => idList);
  const lists: DraftChecklist[] = [];
  const addList = async (name: unknown, members: Json[], closed?: unknown): Promise<void> => {
    const list = reading.list([...textsOf(top.name), ...textsOf(name)].join(': '));
    for (const card of members) {
      list.items.push(await readCard(card, board));
      await breathe();
    }
    lists.push(isSet(closed) ? { ...list, archived: true } : list);
  };
  for (const { id, name, closed } of part('lists').sort(byNumber('pos'))) await addList(name, take(cards, id), closed);
  if (cards.size > 0) await addList(t('Noted.otherCards'), [...cards.values()].flat());
  if (board.checklists.size > 0) reading.warnings.add(t('Warning.trelloOrphans'));
  if (top.desc) reading.warnings.add(t('Warning.trelloDescription'));
  return lists;
}
