import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { isRefusal, messageOf, Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { quoted } from './lines';

/** Each file's path, and a way to unpack it. */
export type Archive = Map<string, () => Promise<Buffer>>;

const MOST_FILES = 10_000;

export const isZip = (bytes: Buffer): boolean => ['PK\x03\x04', 'PK\x05\x06'].includes(bytes.toString('latin1', 0, 4));

function damaged(error: unknown): never {
  if (isRefusal(error)) throw error;
  throw new Refusal('malformed', msg('Files.damagedZip', { reason: messageOf(error) }), { cause: error });
}

/** yauzl stops a file that grows past its stated size, so the stated sizes bound the memory. */
async function unpack(zip: ZipFile, entry: Entry, name: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Refusal('invalid', 'Files.encryptedZip');
  const bytes = Buffer.allocUnsafe(entry.uncompressedSize);
  let [length, checksum] = [0, 0];
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    length += chunk.copy(bytes, length);
    checksum = crc32(chunk, checksum);
  }
  if (length !== bytes.length || checksum !== entry.crc32) throw new Error(t('Files.checksum', { name: quoted(name) }));
  return bytes;
}

async function list(bytes: Buffer): Promise<Archive> {
  const zip = await fromBufferPromise(bytes, { decodeStrings: false });
  if (zip.entryCount > MOST_FILES) throw new Refusal('too-large', msg('Files.tooManyFiles', { max: MOST_FILES }));
  const archive: Archive = new Map();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize;
    if (size > LIMITS.unpackedBytes) {
      throw new Refusal('too-large', msg('Files.largeArchive', { megabytes: LIMITS.unpackedBytes / 2 ** 20 }));
    }
    // macOS writes UTF-8 names without saying so.
    const name = iconv.decode(entry.fileNameRaw, isUtf8(entry.fileNameRaw) ? 'utf8' : 'cp437').replaceAll('\\', '/');
    if (!/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name))
      archive.set(name, () => unpack(zip, entry, name).catch(damaged));
  }
  return archive;
}

export function openArchive(bytes: Buffer): Promise<Archive> {
  return list(bytes).catch(damaged);
}
