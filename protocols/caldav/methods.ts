import { getCalendar } from '@/core/calendars/calendars';
import { Refusal } from '@/lib/errors';
import { msg, t } from '@/lib/messages';
import { textAnswer, Unmet } from './answers';
import { deleteCalendar, makeCalendar, proppatch } from './collections';
import { deleteItem, getItem, moveItem, putItem } from './items';
import type { DavCall } from './paths';
import { propfind } from './propfind';
import { report } from './report';
import { tag } from './xml';

type Methods<Kind extends DavCall['target']['kind']> = Record<string, (call: DavCall<Kind>) => Promise<Response>>;

/** For someone who opens an address in a browser. */
async function explain({ actor, target }: DavCall): Promise<Response> {
  if ('calendar' in target) await getCalendar(actor, target.calendar);
  return textAnswer(200, t('CalDav.landing'));
}

const ANY = { GET: explain, HEAD: explain, PROPFIND: propfind, REPORT: report };
const CALENDAR: Methods<'calendar'> = {
  ...ANY,
  PROPPATCH: proppatch,
  MKCALENDAR: makeCalendar,
  MKCOL: makeCalendar,
  DELETE: deleteCalendar,
};
const ITEM: Methods<'item'> = { ...ANY, GET: getItem, HEAD: getItem, PUT: putItem, DELETE: deleteItem, MOVE: moveItem };

export const ALL_METHODS = ['OPTIONS', ...Object.keys({ ...CALENDAR, ...ITEM })].join(', ');

async function among<C extends DavCall>(
  methods: Record<string, (call: C) => Promise<Response>>,
  call: C,
): Promise<Response> {
  const { method } = call.request;
  const handler = methods[method];
  if (handler) return handler(call);
  if (method === 'MKCALENDAR' && call.target.kind === 'item') {
    throw new Unmet(tag('cal:calendar-collection-location-ok'), 'CalDav.nestedList');
  }
  throw new Refusal('method-not-allowed', msg('CalDav.method', { method }));
}

export function perform({ target, ...call }: DavCall): Promise<Response> {
  if (target.kind === 'item') return among(ITEM, { ...call, target });
  return target.kind === 'calendar' ? among(CALENDAR, { ...call, target }) : among(ANY, { ...call, target });
}

/** Those for something that exists. */
export function allowedFor({ kind }: DavCall['target']): string {
  const methods = Object.keys(kind === 'item' ? ITEM : kind === 'calendar' ? CALENDAR : ANY);
  return ['OPTIONS', ...methods.filter((method) => !method.startsWith('MK'))].join(', ');
}
