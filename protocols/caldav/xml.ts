import { SaxesParser } from 'saxes';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { readBody, utf8 } from '@/protocols/body';
import type { HttpRequest } from '@/protocols/http';

// Names are written with our own prefix for the namespace, whichever the client used, or else as `{namespace}name`.

const NAMESPACES = {
  d: 'DAV:',
  cal: 'urn:ietf:params:xml:ns:caldav',
  cs: 'http://calendarserver.org/ns/',
  ical: 'http://apple.com/ns/ical/',
};
const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]));
const MOST_NESTING = 32;
const LONGEST_NAME = 500;

export interface Element {
  name: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
}

function parseXml(text: string): Element | undefined {
  const document: Element = { name: '', attributes: new Map(), children: [], text: '' };
  const open = [document];
  const current = (): Element => open.at(-1) ?? document;
  const parser = new SaxesParser({ xmlns: true, defaultXMLVersion: '1.0', forceXMLVersion: true });
  parser.on('error', ({ message }) => {
    throw new Refusal('malformed', msg('CalDav.notXml', { reason: message.slice(0, 200) }));
  });
  parser.on('doctype', () => parser.fail(t('CalDav.doctype')));
  parser.on('opentag', ({ uri, local, attributes }) => {
    if (uri.length + local.length > LONGEST_NAME) parser.fail(t('CalDav.longName'));
    const element = {
      name: PREFIXES.has(uri) ? `${PREFIXES.get(uri)}:${local}` : `{${uri}}${local}`,
      attributes: new Map(Object.values(attributes).map(({ name, value }) => [name, value])),
      children: [],
      text: '',
    };
    current().children.push(element);
    if (open.push(element) > MOST_NESTING) parser.fail(t('CalDav.deepXml'));
  });
  parser.on('text', (piece) => (current().text += piece));
  parser.on('cdata', (piece) => (current().text += piece));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return document.children[0];
}

/** The body's root element, or nothing for an empty body. */
export async function readXml(request: HttpRequest, expected?: string): Promise<Element | undefined> {
  const text = utf8(await readBody(request, LIMITS.bodyBytes)).trim();
  const root = text ? parseXml(text) : undefined;
  if (root && expected && root.name !== expected) {
    throw new Refusal('malformed', msg('CalDav.wrongElement', { element: expected.replace(/^\w+:/, '') }));
  }
  return root;
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((each) => each.name === name);
}

export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

/** XML 1.0 has no way to write most control characters, and one of them would spoil the whole answer. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\r', '&#13;');
}

/** `content` is XML already. */
export function tag(name: string, content = ''): string {
  const end = name.lastIndexOf('}');
  const local = name.slice(end + 1);
  const start = end < 0 ? name : `${local} xmlns="${escapeXml(name.slice(1, end)).replaceAll('"', '&quot;')}"`;
  return content ? `<${start}>${content}</${local}>` : `<${start}/>`;
}

export function href(path: string): string {
  return tag('d:href', escapeXml(path));
}

/** All of a document up to its root's content. */
export function documentStart(root: string): string {
  const declarations = Object.entries(NAMESPACES).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root} ${declarations.join(' ')}>`;
}
