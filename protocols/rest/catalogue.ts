// Every resource, as the OpenAPI document and /docs list them. A test fails when a route is missing here.
import { z } from 'zod';
import { describeApi, type Group } from './openapi/document';
import type { OpenApiDocument } from './openapi/types';
import { endpoint, type Resource } from './resource';
import { account, accounts, counts, invitation, invitations, resetLink } from './resources/admin';
import { batch } from './resources/batch';
import { checklist, checklistChanges, checklistRestore, checklists } from './resources/checklists';
import { events } from './resources/events';
import { checklistExport, everythingExport } from './resources/export';
import { alive, health } from './resources/health';
import { activity, completions, completionUndo, ticks } from './resources/history';
import { imports, pastImport } from './resources/import';
import { item, itemRestore, items, labels } from './resources/items';
import { link, links } from './resources/links';
import { me, meChanges } from './resources/me';
import { member, members } from './resources/members';
import { notices, pushKey, subscription, subscriptions } from './resources/push';
import { duplicate, reset, resetUndo, runs, template } from './resources/reuse';
import { token, tokens } from './resources/tokens';
import { trash, trashedChecklist, trashedItem } from './resources/trash';
import { user, users } from './resources/users';

export const openApi: Resource = {
  path: '/api/openapi.json',
  GET: endpoint({
    summary: 'Describes this API in OpenAPI 3.1',
    open: true,
    returns: z.unknown(),
    handle: async () => ({ value: openApiDocument() }),
  }),
};

const GROUPS: Group[] = [
  {
    name: 'Checklists',
    description: 'A checklist comes with its items, flat and in display order.',
    resources: [checklists, checklist],
  },
  {
    name: 'Items',
    description: 'An item belongs to one checklist, and may have a parent in it.',
    resources: [items, item, completions, completionUndo, labels],
  },
  {
    name: 'Sync',
    description: 'Send many changes at once, and learn of other people’s.',
    resources: [batch, checklistChanges, meChanges],
  },
  {
    name: 'Live',
    description: 'Hear of changes and reminders as they happen.',
    resources: [events, notices, pushKey, subscriptions, subscription],
  },
  {
    name: 'Reuse',
    description: 'Untick a list, copy it, or run it as a template.',
    resources: [reset, resetUndo, duplicate, template, runs, ticks],
  },
  {
    name: 'Sharing',
    description: 'With accounts as viewer, editor or owner, or with anyone by a link.',
    resources: [members, member, links, link, activity],
  },
  {
    name: 'Trash',
    description: 'What is deleted answers 410, and can be restored for 30 days.',
    resources: [trash, checklistRestore, itemRestore, trashedChecklist, trashedItem],
  },
  {
    name: 'Import and export',
    description: 'Files from other apps in, and your own data out.',
    resources: [imports, pastImport, everythingExport, checklistExport],
  },
  {
    name: 'Accounts',
    description: 'People, and the tokens that their scripts use.',
    resources: [me, users, user, tokens, token],
  },
  {
    name: 'Admin',
    description: 'For an admin, by session or with the password. A token is refused.',
    resources: [counts, accounts, account, resetLink, invitations, invitation],
  },
  { name: 'Instance', description: 'These need no credentials.', resources: [health, alive, openApi] },
];

let described: OpenApiDocument | undefined;

export function openApiDocument(): OpenApiDocument {
  return (described ??= describeApi(GROUPS));
}
