import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '@/lib/errors';
import { t, type PlainKey } from '@/lib/messages';
import { guessCodePage } from './code-pages';
import { type Encoding, ENCODINGS } from './names';
import type { Reading } from './reading';
import { withoutNoise } from './tidy';

const SAMPLE_BYTES = 64 * 1024;
const UTF8_CHARACTER = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
const UTF8_OR_STRAY = new RegExp(`(?:${UTF8_CHARACTER.source}){1,1000}|[\\x80-\\xFF]`, 'g');

const OTHER_KINDS: [start: string, advice: PlainKey][] = [
  ['\xD0\xCF\x11\xE0', 'Files.oldOffice'],
  ['%PDF-', 'Files.pdf'],
  ['{\\rtf', 'Files.richText'],
  ['\x1F\x8B', 'Files.gzip'],
];

function unicodeOf(sample: Buffer): Encoding | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero half of each space, digit and line end.
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(3, sample.length / 8, Math.min(even, odd) * 20)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(sample: Buffer): void {
  const start = sample.toString('latin1');
  const advice = OTHER_KINDS.find(([magic]) => start.startsWith(magic))?.[1];
  if (advice) throw new Refusal('unsupported-type', advice);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  if (controls > Math.max(2, sample.length / 20)) {
    throw new Refusal('unsupported-type', 'Files.binary');
  }
}

/** Whether it is UTF-8 but for the odd letter that another program added. */
function isMostlyUtf8(sample: string): boolean {
  const whole = sample.match(UTF8_CHARACTER)?.length ?? 0;
  const rest = sample.replace(UTF8_CHARACTER, ' ');
  const stray = rest.match(/[\x80-\xFF]/g)?.length ?? 0;
  const inWords = rest.match(/(?<=[a-z])[\x80-\xFF]|[\x80-\xFF](?=[a-z]{2})/gi)?.length ?? 0;
  return whole > stray * 10 || (whole >= stray && inWords === stray);
}

function decodeBytes(bytes: Buffer, reading: Reading): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const unicode = unicodeOf(sample);
  if (unicode) return iconv.decode(bytes, unicode);
  refuseBinary(sample);
  if (isUtf8(bytes)) return bytes.toString();
  const { encoding } = reading.options;
  if (encoding) return iconv.decode(bytes, (reading.encoding = encoding));

  const latin = bytes.toString('latin1');
  const from = Math.max(0, latin.search(/[\x80-\xFF]/) - 100);
  const foreign = latin.slice(from, from + SAMPLE_BYTES);
  if (isMostlyUtf8(foreign) || latin.startsWith('\xEF\xBB\xBF')) {
    reading.warnings.add(t('Warning.strayBytes'));
    const mended = latin.replace(UTF8_OR_STRAY, (found) =>
      found.length > 1 ? found : Buffer.from(iconv.decode(Buffer.from(found, 'latin1'), 'cp1252')).toString('latin1'),
    );
    return Buffer.from(mended, 'latin1').toString();
  }
  const guess = (reading.encoding = guessCodePage(foreign, reading.options.timeZone));
  reading.warnings.add(t('Warning.guessedEncoding', { encoding: guess, name: t(ENCODINGS[guess]) }));
  return iconv.decode(bytes, guess);
}

/** What was copied out of a chat or a README often still has its code fence. */
function unfenced(text: string): string {
  const opening = /^\s*```\w*[ \t]*(?:\r\n|[\r\n])/.exec(text)?.[0];
  if (!opening) return text;
  const inner = text.slice(opening.length).trimEnd();
  // The blank line keeps the line numbers right.
  return inner.indexOf('```') === inner.length - 3 ? `\n${inner.slice(0, -3)}` : text;
}

export function decode(bytes: Buffer, reading: Reading): string {
  return unfenced(withoutNoise(decodeBytes(bytes, reading)).replace(/^\uFEFF+/, ''));
}
