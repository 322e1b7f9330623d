import { startPushService } from '../../support/push-service';

const pushService = await startPushService();
export const SETTINGS = { LOG_LEVEL: 'error', PUSH_HOSTS: pushService.origin };
export const newSubscription = () => pushService.newBrowser().subscription;

/** In every title and text that outsiders must never see. */
export const PRIVATE = 'confidential';

/** One owner's lists, with one of everything, and every kind of caller. The tokens are the owner's, or the admin's. */
export async function setScene(server) {
  const names = ['owner', 'editor', 'viewer', 'stranger', 'removed', 'guest', 'newcomer'];
  const [owner, editor, viewer, stranger, removed, guest] = await Promise.all(names.map(server.newUser));
  const post = (path, body?) => owner.must('POST', `/api${path}`, body);

  async function sharedList(title, items) {
    const list = await owner.newList(`${PRIVATE} ${title}`, items);
    const at = `/checklists/${list.checklistId}`;
    for (const [{ name }, role] of [
      [editor, 'editor'],
      [viewer, 'viewer'],
      [removed, 'editor'],
      [guest, 'viewer'],
    ]) {
      await post(`${at}/members`, { userName: name, role });
    }
    await owner.must('DELETE', `/api${at}/members/${removed.userId}`);
    return [list.checklistId, ...list.checklistItems.map((item) => item.checklistItemId)];
  }

  const [list, item, repeating, trashedItem] = await sharedList('plans', [
    { itemText: `${PRIVATE} item`, labels: [PRIVATE], notes: 'Notes', priority: 1, finished: true },
    {
      itemText: `${PRIVATE} habit`,
      due: '2090-01-31T09:00:00',
      timeZone: 'Europe/Paris',
      repeat: 'FREQ=MONTHLY',
      reminders: [5],
    },
    `${PRIVATE} mistake`,
  ]);
  const [trashedList] = await sharedList('leftovers', []);
  const other = await owner.newList('Other');
  await owner.must('PATCH', `/api/checklistitems/${repeating}`, { finished: true, assignee: editor.userId });
  await owner.must('DELETE', `/api/checklistitems/${trashedItem}`);
  await owner.must('DELETE', `/api/checklists/${trashedList}`);
  await post(`/checklists/${list}/reset`);
  await post(`/checklists/${list}/runs`);
  await post('/checklistitems', { itemText: `${PRIVATE} done`, checklist: list, finished: true, parent: item });
  const { importId } = await post(`/import?filename=${PRIVATE}.md`, `- [ ] ${PRIVATE} import`);
  const { subscriptionId } = await post('/push/subscriptions', newSubscription());
  const { invitationId } = await server.admin.must('POST', '/api/admin/invitations');

  const token = (more) => post('/tokens', { name: PRIVATE, ...more });
  const adminToken = (scope) => server.admin.must('POST', '/api/tokens', { name: 'Admin', scope });
  const readToken = await token({ scope: 'read' });
  const viewLink = await post(`/checklists/${list}/links`, { role: 'viewer' });
  const editLink = await post(`/checklists/${list}/links`, { role: 'editor' });
  const holderOf = ({ url }) => server.bearer(url.split('/').at(-1));

  return {
    ids: {
      ...{ list, item, repeating, trashedItem, trashedList, importId, invitationId, subscriptionId },
      ...{ userId: guest.userId, linkId: viewLink.linkId, tokenId: readToken.tokenId },
    },
    callers: {
      nobody: server.nobody,
      stranger,
      removed,
      admin: server.admin,
      adminToken: server.bearer((await adminToken('write')).token),
      adminListsScope: server.bearer((await adminToken('lists')).token),
      otherToken: server.bearer((await token({ checklist: other.checklistId })).token),
      listToken: server.bearer((await token({ checklist: list })).token),
      readToken: server.bearer(readToken.token),
      listsScope: server.bearer((await token({ scope: 'lists' })).token),
      viewLink: holderOf(viewLink),
      editLink: holderOf(editLink),
      viewer,
      editor,
      owner,
    },
  };
}

/** Like the test client, but it does not wait for an event stream to end. */
export async function send(server, caller, method, path, body?, headers = {}) {
  if (!path.startsWith('/api/events')) return caller.send(method, path, body, headers);
  const response = await fetch(server.url + path, { method, headers: { ...caller.headers, ...headers } });
  const text = response.ok ? ((await response.body?.cancel()) ?? '') : await response.text();
  return { status: response.status, headers: response.headers, text, body: text ? JSON.parse(text) : undefined };
}
