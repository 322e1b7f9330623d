// Who may do what. Every operation in the OpenAPI document needs a row.
import { newSubscription } from './scene';

export const CALLERS = [
  ...['nobody', 'stranger', 'removed', 'admin', 'adminToken', 'adminListsScope', 'otherToken', 'listToken'],
  ...['readToken', 'listsScope', 'viewLink', 'editLink', 'viewer', 'editor', 'owner'],
];

/**
 * Each caller's status, in the order above, with `ok` for success. `listToken` is held to the list and `otherToken` to
 * another. `listsScope` and `adminListsScope` are tokens with `scope: "lists"`.
 */
// prettier-ignore
const RULES = {
  //             nob str rem adm aTo aLS oth lis rea  LS vLi eLi vie edi own
  public:       ' ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok',
  anyCaller:    '401  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok  ok',
  anyUser:      '401  ok  ok  ok  ok  ok  ok  ok  ok  ok 403 403  ok  ok  ok',
  readLists:    '401  ok  ok  ok  ok  ok 403 403  ok  ok 403 403  ok  ok  ok',
  writeLists:   '401  ok  ok  ok  ok  ok 403 403 403  ok 403 403  ok  ok  ok',
  readAccount:  '401  ok  ok  ok  ok 403 403 403  ok 403 403 403  ok  ok  ok',
  writeAccount: '401  ok  ok  ok  ok 403 403 403 403 403 403 403  ok  ok  ok',
  person:       '401  ok  ok  ok 403 403 403 403 403 403 403 403  ok  ok  ok',
  view:         '401 404 404 404 404 404 404  ok  ok  ok  ok  ok  ok  ok  ok',
  viewAsUser:   '401 404 404 404 404 404 404  ok  ok  ok 403 403  ok  ok  ok',
  copy:         '401 404 404 404 404 404 404 403 403  ok 403 403  ok  ok  ok',
  add:          '401 422 422 422 422 422 422  ok 403  ok 403  ok 403  ok  ok',
  tick:         '401 404 404 404 404 404 404  ok 403  ok 403  ok 403  ok  ok',
  edit:         '401 404 404 404 404 404 404  ok 403  ok 403 403 403  ok  ok',
  own:          '401 404 404 404 404 404 404 403 403  ok 403 403 403 403  ok',
  seeMembers:   '401 404 404 404 404 403 404  ok  ok 403 403 403  ok  ok  ok',
  share:        '401 404 404 404 404 403 404 403 403 403 403 403 403 403  ok',
  removeMember: '401 404 404 404 404 403 403 403 403 403 403 403 403 403  ok',
  ownTrashed:   '401 404 404 404 404 404 404 404 403  ok 403 404 403 403  ok',
  ownToken:     '401 404 404 404 403 403 403 403 403 403 403 403 404 404  ok',
  // A token that is held to a list imports into that list.
  import:       '401  ok  ok  ok  ok  ok  ok  ok 403  ok 403 403  ok  ok  ok',
  readImport:   '401 404 404 404 404 404 404 404  ok  ok 403 403 404 404  ok',
  undoImport:   '401 404 404 404 404 404 404 404 403  ok 403 403 404 404  ok',
  seeUser:      '401 404 404  ok  ok 403 403 403  ok 403 403 403  ok  ok  ok',
  addUser:      '401 403 403  ok  ok 403 403 403 403 403 403 403 403 403 403',
  deleteUser:   '401 404 404  ok  ok 403 403 403 403 403 403 403 403 403 403',
  admin:        '401 403 403  ok 403 403 403 403 403 403 403 403 403 403 403',
};

export interface Row {
  operation: string;
  statuses: string[];
  /** Which of the scene's ids stands for `{id}`. */
  id: string;
  query?: string;
  body?: unknown;
}

export function pathOf({ operation, id, query = '' }: Row, ids) {
  return operation.split(' ')[1].replace(/\{(\w+)\}/g, (_, name) => ids[name === 'id' ? id : name]) + query;
}

function row(operation, rule: keyof typeof RULES, more: Partial<Row> = {}): Row {
  const id = operation.includes('checklistitems') ? 'item' : 'list';
  return { operation, statuses: RULES[rule].trim().split(/ +/), id, ...more };
}

const LIST = '/api/checklists/{id}';
const ITEM = '/api/checklistitems/{id}';
const LATER = '2090-01-01T00:00:00Z';

export function table({ list, item, repeating, trashedItem }): Row[] {
  const full = {
    itemText: 'New',
    notes: 'n',
    due: '2090-03-09T09:00:00',
    timeZone: 'Asia/Tokyo',
    repeat: 'FREQ=DAILY',
    repeatFrom: 'completion',
    priority: 2,
    labels: ['a'],
    reminders: [10],
  };
  const batch = (rule, ...operations) => row('POST /api/batch', rule, { body: { operations } });
  return [
    row('GET /alive', 'public'),
    row('GET /api/health', 'public'),
    row('GET /api/openapi.json', 'public'),

    row('GET /api/checklists', 'anyCaller', { query: '?meta=true' }),
    row('POST /api/checklists', 'writeLists', { body: { title: 'New', color: '#aabbcc', checklistItems: [full] } }),
    row(`GET ${LIST}`, 'view'),
    row(`PUT ${LIST}`, 'edit', { body: { title: 'New', checklistItems: [{ checklistItemId: item, ...full }] } }),
    row(`PATCH ${LIST}`, 'edit', { body: { title: 'New' } }),
    row(`PATCH ${LIST}`, 'own', { body: { archived: true } }),
    row(`DELETE ${LIST}`, 'own'),
    row(`GET ${LIST}/changes`, 'view', { query: '?since=1' }),
    row(`GET ${LIST}/changes`, 'view', { query: '?meta=true' }),
    row(`GET ${LIST}/activity`, 'viewAsUser'),
    row(`GET ${LIST}/ticks`, 'viewAsUser'),
    row(`POST ${LIST}/reset`, 'edit'),
    row(`POST ${LIST}/reset/undo`, 'edit'),
    row(`POST ${LIST}/duplicate`, 'copy'),
    row(`POST ${LIST}/template`, 'copy'),
    row(`GET ${LIST}/runs`, 'viewAsUser'),
    row(`POST ${LIST}/runs`, 'copy', { body: { title: 'Monday' } }),

    row('GET /api/checklistitems', 'anyCaller', { query: '?q=e&meta=true' }),
    row('GET /api/checklistitems', 'view', { query: `?checklist=${list}&dueAfter=2020-01-01` }),
    row('POST /api/checklistitems', 'add', { body: { ...full, checklist: list, parent: item, after: null } }),
    row(`GET ${ITEM}`, 'view'),
    row(`PUT ${ITEM}`, 'edit', { body: full }),
    row(`PATCH ${ITEM}`, 'tick', { body: { finished: true } }),
    row(`PATCH ${ITEM}`, 'edit', { body: { ...full, parent: repeating } }),
    row(`DELETE ${ITEM}`, 'edit'),
    row(`GET ${ITEM}/completions`, 'view', { id: 'repeating' }),
    row(`POST ${ITEM}/completions/undo`, 'tick', { id: 'repeating' }),
    row('GET /api/labels', 'anyCaller'),

    batch('add', { addItem: { quickAdd: 'Call tomorrow #home', checklist: list } }),
    batch('tick', { updateItem: { checklistItemId: item, finished: true } }),
    batch('tick', { undoCompletion: { checklistItemId: repeating } }),
    batch('edit', { updateItem: { checklistItemId: item, finished: true } }, { deleteItem: { checklistItemId: item } }),
    batch('tick', { updateItem: { checklistItemId: item, finished: true } }, { undoTick: { checklistItemId: item } }),
    batch(
      'edit',
      { updateItem: { checklistItemId: item, parent: repeating } },
      { undoMove: { checklistItemId: item } },
    ),
    batch(
      'edit',
      { updateItem: { checklistItemId: repeating, due: '2091-01-01' } },
      { undoSchedule: { checklistItemId: repeating } },
    ),
    batch('edit', { restoreItem: { checklistItemId: trashedItem } }),
    batch('writeLists', { addChecklist: { title: 'New' } }),
    batch('edit', { updateChecklist: { checklistId: list, title: 'New' } }),
    batch('own', { deleteChecklist: { checklistId: list } }, { restoreChecklist: { checklistId: list } }),

    row(`GET ${LIST}/members`, 'seeMembers'),
    row(`POST ${LIST}/members`, 'share', { body: { userName: 'newcomer', role: 'editor' } }),
    row(`GET ${LIST}/members/{userId}`, 'seeMembers'),
    row(`PATCH ${LIST}/members/{userId}`, 'share', { body: { role: 'owner' } }),
    row(`DELETE ${LIST}/members/{userId}`, 'removeMember'),
    row(`GET ${LIST}/links`, 'share'),
    row(`POST ${LIST}/links`, 'share', { body: { role: 'viewer', expiresAt: LATER } }),
    row(`GET ${LIST}/links/{linkId}`, 'share'),
    row(`DELETE ${LIST}/links/{linkId}`, 'share'),

    row('GET /api/trash', 'readLists'),
    row('DELETE /api/trash', 'writeLists'),
    row(`POST ${LIST}/restore`, 'ownTrashed', { id: 'trashedList' }),
    row(`POST ${ITEM}/restore`, 'edit', { id: 'trashedItem' }),
    row('DELETE /api/trash/checklists/{id}', 'ownTrashed', { id: 'trashedList' }),
    row('DELETE /api/trash/checklistitems/{id}', 'edit', { id: 'trashedItem' }),

    row('GET /api/import', 'readLists'),
    row('POST /api/import', 'import', { body: '- [ ] New' }),
    row('GET /api/import/{id}', 'readImport', { id: 'importId' }),
    row('DELETE /api/import/{id}', 'undoImport', { id: 'importId' }),
    row('GET /api/export', 'readLists'),
    row(`GET ${LIST}/export`, 'view', { query: '?format=csv' }),

    row('GET /api/events', 'anyCaller'),
    row('GET /api/notices', 'readLists'),
    row('GET /api/push/key', 'person'),
    row('GET /api/push/subscriptions', 'person'),
    row('POST /api/push/subscriptions', 'person', { body: newSubscription() }),
    row('GET /api/push/subscriptions/{id}', 'ownToken', { id: 'subscriptionId' }),
    row('DELETE /api/push/subscriptions/{id}', 'ownToken', { id: 'subscriptionId' }),

    row('GET /api/me', 'anyUser'),
    row('GET /api/me/changes', 'readLists', { query: '?since=0' }),
    row('PATCH /api/me', 'writeAccount', { body: { timeZone: 'America/Bogota', locale: 'es-CO' } }),
    row('GET /api/users', 'readAccount'),
    row('POST /api/users', 'addUser', { body: { name: 'carol', password: 'a long password' } }),
    row('GET /api/users/{userId}', 'seeUser'),
    row('DELETE /api/users/{userId}', 'deleteUser'),
    row('GET /api/tokens', 'person'),
    row('POST /api/tokens', 'person', { body: { name: 'New', scope: 'read', expiresAt: LATER } }),
    row('GET /api/tokens/{tokenId}', 'ownToken'),
    row('DELETE /api/tokens/{tokenId}', 'ownToken'),

    row('GET /api/admin/counts', 'admin'),
    row('GET /api/admin/users', 'admin'),
    row('GET /api/admin/users/{userId}', 'admin'),
    row('PATCH /api/admin/users/{userId}', 'admin', { body: { disabled: true, admin: true } }),
    row('DELETE /api/admin/users/{userId}', 'admin'),
    row('POST /api/admin/users/{userId}/reset-link', 'admin'),
    row('GET /api/admin/invitations', 'admin'),
    row('POST /api/admin/invitations', 'admin'),
    row('GET /api/admin/invitations/{invitationId}', 'admin'),
    row('DELETE /api/admin/invitations/{invitationId}', 'admin'),
  ];
}
