import { Temporal } from 'temporal-polyfill';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { quoted } from '@/formats/lines';
import { readZone } from '@/formats/moments';
import type { Warn } from '@/formats/warnings';
import { Refusal } from '@/lib/errors';
import { t } from '@/lib/messages';
import { type Component, textOf } from './content';

/** The IANA zone for a TZID, or the reader's own when there is none. */
export type ZoneFinder = (tzid: string | undefined) => string;

const MOST_ZONES = 500;
const WINDOWS_ZONES = new Map<string, string>(
  WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001').map(({ windowsName, iana }) => [
    windowsName.toLowerCase(),
    iana[0],
  ]),
);

/** Mozilla and libical put a prefix before the name, as in `/mozilla.org/20070129_1/Europe/Berlin`. */
export function zoneNamed(name: string): string | undefined {
  const parts = name.trim().split('/');
  const endings = [3, 2, 1].map((count) => parts.slice(-count).join('/'));
  return WINDOWS_ZONES.get(name.trim().toLowerCase()) ?? endings.map(readZone).find(Boolean);
}

const seasonalOffsets = new Map<string, string>();

function offsetsOf(zone: string): string {
  const known = seasonalOffsets.get(zone);
  if (known) return known;
  const today = Temporal.Now.zonedDateTimeISO(zone);
  const offsets = [...new Set([1, 7].map((month) => today.with({ month }).offset.replace(':', '')))].sort().join();
  seasonalOffsets.set(zone, offsets);
  return offsets;
}

/** For names of a client's own making: a zone with the same summer and winter offsets. */
function zoneLike(definition: Component, preferred: string): string | undefined {
  const latest = ['STANDARD', 'DAYLIGHT'].flatMap((season) => {
    const observance = definition.components.findLast(({ name }) => name === season);
    return (observance && textOf(observance, 'TZOFFSETTO')?.slice(0, 5)) ?? [];
  });
  const offsets = [...new Set(latest)].sort().join();
  const populous = ['Europe/Berlin', 'Europe/London', 'America/New_York', 'America/Chicago', 'America/Los_Angeles'];
  return [preferred, ...populous, ...WINDOWS_ZONES.values()].find(
    (zone) => readZone(zone) && offsetsOf(zone) === offsets,
  );
}

export function zoneFinder(calendar: Component, fallback: string, warn: Warn): ZoneFinder {
  const found = new Map<string, string>();
  const find = (tzid: string): string => {
    const definition = calendar.components.find((part) => part.name === 'VTIMEZONE' && textOf(part, 'TZID') === tzid);
    const named = zoneNamed(tzid) ?? (definition && zoneNamed(textOf(definition, 'X-LIC-LOCATION') ?? ''));
    if (named) return named;
    const zone = (definition && zoneLike(definition, fallback)) ?? fallback;
    warn(t('Warning.unknownZone', { name: quoted(tzid), zone }));
    return zone;
  };
  return (tzid) => {
    if (!tzid) return fallback;
    const zone = found.get(tzid) ?? find(tzid);
    if (found.set(tzid, zone).size > MOST_ZONES) throw new Refusal('too-large', 'Files.tooManyZones');
    return zone;
  };
}
