import { counted } from '@/components/ui/words';
import type { Activity } from '@/core/sharing/activity';
import type { ActivityAction } from '@/rules/events';
import { LINK_WORDS } from './roles';

/** The words before and after an entry's subject; or, alone, the whole sentence but for who did it. */
type Words = string | [before: string, after?: string];

const FIELD_NAMES: Record<string, string | undefined> = { due: 'date', series: 'repeat' };

function changedFields(fields: string[] = []): string {
  return new Intl.ListFormat('en-GB').format(new Set(fields.map((name) => FIELD_NAMES[name] ?? name)));
}

const WORDS: Record<ActivityAction, (entry: Activity) => Words> = {
  created: () => 'created the list',
  renamed: () => ['renamed the list to'],
  trashed: () => 'moved the list to the trash',
  reset: ({ detail }) => `unticked ${counted(detail.count ?? 0, 'item')}`,
  imported: ({ detail }) => `imported ${detail.count === undefined ? 'items' : counted(detail.count, 'item')}`,
  added: () => ['added'],
  edited: ({ detail }) => [`changed the ${changedFields(detail.fields)} of`],
  ticked: () => ['ticked'],
  unticked: () => ['unticked'],
  assigned: ({ detail }) => (detail.userName ? ['assigned', `to ${detail.userName}`] : ['unassigned']),
  deleted: () => ['deleted'],
  restored: ({ itemId }) => (itemId ? ['restored'] : 'restored the list'),
  'moved-in': () => ['moved', 'to this list'],
  'moved-out': () => ['moved', 'to another list'],
  shared: ({ detail }) => ['shared the list with', `as ${detail.role}`],
  'role-changed': ({ detail }) => ['made', `${detail.role === 'viewer' ? 'a' : 'an'} ${detail.role}`],
  removed: () => ['removed', 'from the list'],
  left: () => 'left the list',
  'link-made': ({ detail }) =>
    `created a link (${LINK_WORDS[detail.role === 'editor' ? 'editor' : 'viewer'].toLowerCase()})`,
  'link-revoked': () => 'revoked a link',
};

export function activityWords(entry: Activity): { before: string; subject?: string; after?: string } {
  const words = WORDS[entry.action](entry);
  return typeof words === 'string'
    ? { before: words }
    : { before: words[0], subject: entry.subject ?? '', after: words[1] };
}
