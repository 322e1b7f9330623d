import { invalid } from '@/lib/errors';
import { remember } from '@/lib/remember';
import { DAY_MS } from './calendar';

/** Names that Intl takes but IANA does not have: offsets, and Java's ambiguous `IST`, `BST` and the like. */
const NOT_IANA = /^(?:[^a-z]|systemv\/|(?!utc|uct|gmt|[cemw]et|[ehm]st|prc|ro[ck])[a-z]{3}$)/i;
const CAPITALS = /^(?:us|utc|uct|gmt|gb|nz|chat|su|in|act|lhi|nsw|prc|ro[ck]|[cemw]et|[cehmp][sd]t)$/;
const TWO_HUMPS = ['BajaNorte', 'BajaSur', 'ComodRivadavia', 'DeNoronha', 'EasterIsland'];

const offsetFormat = remember(
  (timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

export function isTimeZone(name: string): boolean {
  if (name.length > 64 || NOT_IANA.test(name)) return false;
  try {
    offsetFormat(name);
    return true;
  } catch {
    return false;
  }
}

function capitalise(word: string): string {
  if (CAPITALS.test(word)) return word.toUpperCase();
  return TWO_HUMPS.find((known) => known.toLowerCase() === word) ?? word.charAt(0).toUpperCase() + word.slice(1);
}

/** Mends the case of an IANA name and nothing else: Intl alone would turn Asia/Kolkata into Asia/Calcutta. */
export const canonicalZone = remember((name: string): string => {
  if (!isTimeZone(name)) throw invalid('/timeZone', 'Due.badZone');
  const resolved = offsetFormat(name).resolvedOptions().timeZone;
  const lower = name.toLowerCase();
  return resolved.toLowerCase() === lower ? resolved : lower.replace(/[a-z]+/g, capitalise);
});

/** In whole minutes, as RFC 3339 needs: the local mean times of old had seconds too. */
function askOffset(instant: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(offsetFormat(timeZone).format(instant)) ?? [];
  const size = (Number(hours) * 60 + Number(minutes)) * 60_000;
  return sign === '+' ? size : 0 - size;
}

const midnightOffsets = remember(
  (timeZone: string) => remember((day: number) => askOffset(day * DAY_MS, timeZone), 4_000),
  50,
);

/** Milliseconds ahead of UTC. Intl is slow, so it is asked about the very instant only on a day when clocks change. */
export function offsetAt(instant: number, timeZone: string): number {
  const day = Math.floor(instant / DAY_MS);
  const atMidnight = midnightOffsets(timeZone);
  const offset = atMidnight(day);
  return offset === atMidnight(day + 1) ? offset : askOffset(instant, timeZone);
}

/**
 * The instant at which a zone's clocks show `wall` (milliseconds, counted as if in UTC). As in RFC 5545, a time that
 * the clocks skip moves forward by the gap, and one they show twice means the first, unless `later`.
 */
export function instantOfWall(wall: number, timeZone: string, later = false): number {
  const byOldOffset = wall - offsetAt(wall - DAY_MS, timeZone);
  const byNewOffset = wall - offsetAt(wall + DAY_MS, timeZone);
  if (byOldOffset === byNewOffset) return byOldOffset;
  const order = later ? [byNewOffset, byOldOffset] : [byOldOffset, byNewOffset];
  return order.find((instant) => instant + offsetAt(instant, timeZone) === wall) ?? byOldOffset;
}
