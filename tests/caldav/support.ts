import { DOMParser } from '@xmldom/xmldom';
import ICAL from 'ical.js';
import { randomUUID } from 'node:crypto';
import type { Client, User } from '../support/client';

// Answers are read with other parsers than the server's own.

const XMLNS =
  'xmlns:D="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav" xmlns:CS="http://calendarserver.org/ns/" xmlns:I="http://apple.com/ns/ical/"';

export const xml = (root, content = '') => `<?xml version="1.0"?><${root} ${XMLNS}>${content}</${root}>`;
export const prop = (...names) => `<D:prop>${names.map((name) => `<${name}/>`).join('')}</D:prop>`;
export const set = (content) => `<D:set><D:prop>${content}</D:prop></D:set>`;

export const vtodo = (uid, ...lines) => ['BEGIN:VTODO', `UID:${uid}`, ...lines, 'END:VTODO'].join('\r\n');
export const vcalendar = (...parts) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Test//EN', ...parts, 'END:VCALENDAR', ''].join('\r\n');
export const todo = (uid, ...lines) => vcalendar(vtodo(uid, ...lines));

export const readIcs = (text) => new ICAL.Component(ICAL.parse(text));

function parse(text) {
  const onError = (_level, message) => {
    if (!message.includes('replacement character')) throw new Error(message);
  };
  return new DOMParser({ onError }).parseFromString(text, 'application/xml');
}

const inside = (node, name): any[] => [...node.childNodes].filter((each) => each.localName === name);

/** The status, and the condition that the body names. */
export const refusal = ({ status, text }) => [status, (parse(text).documentElement!.firstChild as any).localName];

/** Each response of a 207, with the text (`props`), inner element names (`parts`) and status of each property. */
export function readMultistatus({ status, text }) {
  if (status !== 207) throw new Error(`Expected 207, and got ${status}: ${text}`);
  const root = parse(text).documentElement!;
  const responses = inside(root, 'response').map((response) => {
    const [props, parts, statuses]: Record<string, any>[] = [{}, {}, {}];
    const statusOf = (node) => Number(inside(node, 'status')[0]?.textContent.split(' ')[1]) || undefined;
    for (const propstat of inside(response, 'propstat')) {
      for (const property of inside(propstat, 'prop')[0].childNodes) {
        statuses[property.localName] = statusOf(propstat);
        if (statusOf(propstat) !== 200) continue;
        props[property.localName] = property.textContent;
        parts[property.localName] = [...property.getElementsByTagName('*')].map((each) => each.localName);
      }
    }
    const href: string = inside(response, 'href')[0].textContent;
    return { href, name: href.split('/').filter(Boolean).at(-1), status: statusOf(response), props, parts, statuses };
  });
  return Object.assign(responses, { token: inside(root, 'sync-token')[0]?.textContent });
}

export async function propfind(caller: Client, path, depth, ...names) {
  return readMultistatus(await caller.send('PROPFIND', path, xml('D:propfind', prop(...names)), { depth: `${depth}` }));
}

export const syncBody = (token = '', more = '') =>
  xml(
    'D:sync-collection',
    `<D:sync-token>${token}</D:sync-token><D:sync-level>1</D:sync-level>${more}${prop('D:getetag')}`,
  );

export const homeOf = ({ name }) => `/dav/calendars/${name}/`;

/** A new list, as its owner's CalDAV app reaches it. */
export async function newCalendar(user: User, items: any[] = [], title = 'Home') {
  const uid = randomUUID();
  const seeds = items.map((item) => ({ uid: randomUUID(), ...(typeof item === 'string' ? { itemText: item } : item) }));
  const list = await user.newList(title, [], { uid });
  for (const seed of seeds) await user.must('POST', '/api/checklistitems', { ...seed, checklist: list.checklistId });
  const path = `${homeOf(user)}${uid}/`;
  const put = (name, text, headers = {}) =>
    user.put(path + name, text, { 'content-type': 'text/calendar', ...headers });
  const siteItems = async () => (await user.must('GET', `/api/checklists/${list.checklistId}`)).checklistItems;
  async function mustPut(name, text) {
    const answer = await put(name, text);
    if (answer.status >= 300) throw new Error(`PUT gave ${answer.status}: ${answer.text}`);
  }
  return {
    id: list.checklistId,
    uid,
    path,
    put,
    items: siteItems,
    /** The resource names of the items that it began with. */
    names: seeds.map(({ uid }) => `${uid}.ics`),
    /** Each item's text, after those of its parents. */
    async outline() {
      const paths = new Map();
      for (const { checklistItemId, parent, itemText } of await siteItems()) {
        paths.set(checklistItemId, parent ? `${paths.get(parent)}/${itemText}` : itemText);
      }
      return [...paths.values()];
    },
    add: (uid, ...lines) => mustPut(`${uid}.ics`, todo(uid, ...lines)),
    /** Unfolded. */
    read: async (name) => (await user.get(path + name)).text.replaceAll('\r\n ', ''),
    /** As an app does: fetches, changes the text, and sends it back. Gives what it sent. */
    async edit(name, change: (text: string) => string) {
      const text = change((await user.get(path + name)).text.replaceAll('\r\n ', ''));
      await mustPut(name, text);
      return text;
    },
    async patch(text, changes) {
      const { checklistItemId } = (await siteItems()).find(({ itemText }) => itemText === text);
      return user.must('PATCH', `/api/checklistitems/${checklistItemId}`, changes);
    },
    async sync(token?, more?) {
      const all = readMultistatus(await user.send('REPORT', path, syncBody(token, more)));
      const named = (status) => all.filter((each) => each.status === status).map(({ name }) => name);
      return {
        token: all.token,
        changed: named(undefined).sort(),
        deleted: named(404),
        truncated: named(507).length > 0,
      };
    },
  };
}
