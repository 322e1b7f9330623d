// WebDAV's If header: RFC 4918, section 10.4. There are no locks, so the only state tokens are sync tokens (RFC 6578).
import type { UserActor } from '@/core/actor';
import { findCalendar } from '@/core/calendars/calendars';
import { findEntries } from '@/core/calendars/resources';
import { getChecklist } from '@/core/checklists/access';
import { atomically } from '@/core/transactions';
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';
import { hasChanged, matching } from '@/protocols/preconditions';
import { targetOf, type DavCall, type DavTarget } from './paths';
import { currentOf, syncToken } from './tags';

/** Each costs queries, and inside a write. */
const MOST_LISTS = 20;

const CONDITION = /\s*(not\s*)?(?:<([^<>\s]+)>|\[\s*((?:W\/)?"[^"]*")\s*\])/gi;
const LIST = new RegExp(`\\s*(?:<([^<>\\s]+)>\\s*)?\\(((?:${CONDITION.source})+)\\s*\\)`, 'giy');

interface Condition {
  negated: boolean;
  token?: string;
  tag?: string;
}

interface List {
  /** Without one, it is about the request's own target. */
  address?: string;
  conditions: Condition[];
}

function parse(header: string): List[] {
  const lists: List[] = [];
  let length = 0;
  for (const [whole, address = lists.at(-1)?.address, inner = ''] of header.matchAll(LIST)) {
    const conditions = [...inner.matchAll(CONDITION)].map(([, not, token, tag]) => ({ negated: !!not, token, tag }));
    lists.push({ address, conditions });
    length += whole.length;
  }
  const mixed = !lists[0]?.address && lists.some(({ address }) => address);
  if (lists.length === 0 || length < header.length || mixed) {
    throw new Refusal('malformed', 'CalDav.badIf');
  }
  if (lists.length > MOST_LISTS) throw new Refusal('malformed', msg('CalDav.longIf', { max: MOST_LISTS }));
  return lists;
}

/** Tells whether the target is in a state. What does not exist, or is not the actor's to see, is in none. */
async function stateOf(actor: UserActor, target: DavTarget | undefined): Promise<(condition: Condition) => boolean> {
  const calendar = target && 'calendar' in target && (await findCalendar(actor, target.calendar));
  if (!calendar) return () => false;
  if (target.kind === 'calendar') {
    // Read again, since this locks the list inside a write.
    const list = await getChecklist(actor, calendar.id);
    return ({ token }) => token === syncToken(list, list.version);
  }
  const [entry] = await findEntries(actor, calendar.id, [target.name]);
  return ({ tag = '' }) => matching(tag, entry && currentOf(entry)) !== undefined;
}

/** Refuses with 412 unless every condition of one of the header's lists holds. */
export async function checkIfHeader({ request, actor, target }: DavCall): Promise<void> {
  const header = request.headers.get('if');
  if (!header) return;
  for (const { address, conditions } of parse(header)) {
    const isIn = await stateOf(actor, address ? targetOf(actor, address, request.url) : target);
    if (conditions.every((condition) => isIn(condition) !== condition.negated)) return;
  }
  throw hasChanged();
}

/** Makes a change in one transaction with that check, so that of many racing writers exactly one wins. */
export function conditionally<T>(call: DavCall, change: () => Promise<T>): Promise<T> {
  return atomically(async () => {
    await checkIfHeader(call);
    return change();
  });
}
