import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { lock, write } from '@/lib/database';
import { Refusal } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { DAY, fromNow, hasPassed } from '@/lib/time';
import type { Actor } from './actor';
import { instanceSecret } from './instance';

interface Attempt {
  key: string;
  /** Tells this request from another that misuses the same key. */
  fingerprint: string;
  days: number;
}

export interface FirstAnswer {
  answer: string;
  /** What a retry gets if `answer` is too large to keep. It must be small. */
  brief: () => string;
}

const WORTH_PACKING = 4096;

/** Undefined for an answer that is too large to keep. */
async function pack(answer: string): Promise<Buffer | undefined> {
  const bytes = Buffer.from(answer);
  if (bytes.length < WORTH_PACKING) return bytes;
  return promisify(gzip)(bytes, { maxOutputLength: LIMITS.replayBytes }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  });
}

/** No UTF-8 text begins as gzip does. */
async function unpack(bytes: Buffer): Promise<string> {
  return (bytes[0] === 0x1f && bytes[1] === 0x8b ? await promisify(gunzip)(bytes) : bytes).toString();
}

/** A person's sessions share their keys, so an outbox survives signing in again. Each token and link has its own. */
function scopeOf(actor: Actor | undefined): string {
  if (!actor) return 'nobody';
  if (actor.kind === 'link') return `link ${actor.linkId}`;
  return actor.via === 'token' ? `token ${actor.credentialId}` : `user ${actor.userId}`;
}

function seal(bytes: Buffer, key: Buffer): string {
  const iv = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', key, iv);
  const sealed = Buffer.concat([cipher.update(bytes), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), sealed]).toString('base64');
}

function unseal(text: string, key: Buffer): Buffer {
  const bytes = Buffer.from(text, 'base64');
  const cipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12)).setAuthTag(bytes.subarray(12, 28));
  return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]);
}

/**
 * Does the work once for a key, and gives its answer again to every retry. The answer is stored in the work's own
 * transaction, so work that fails leaves no trace and can be tried again.
 */
export function onlyOnce(
  actor: Actor | undefined,
  { key, fingerprint, days }: Attempt,
  work: () => Promise<FirstAnswer>,
): Promise<{ answer: string; replayed: boolean }> {
  return write(async (db) => {
    const secret = await instanceSecret();
    // Nothing stored can be read or guessed at without the caller's key: requests hold passwords, and answers tokens.
    const derive = (use: string): Buffer =>
      createHmac('sha256', secret)
        .update(`${scopeOf(actor)}\n${key}\n${use}`)
        .digest();
    const where = { key: derive('key').toString('base64url') };
    const print = derive(`request ${fingerprint}`).toString('base64url');

    await lock(`replay ${where.key}`);
    const kept = await db.replay.findUnique({ where });
    if (kept && !hasPassed(kept.expiresAt)) {
      if (kept.fingerprint === print)
        return { answer: await unpack(unseal(kept.answer, derive('answer'))), replayed: true };
      throw new Refusal('invalid', 'Http.keyReused');
    }
    const { answer, brief } = await work();
    const packed = (await pack(answer)) ?? Buffer.from(brief());
    const data = { fingerprint: print, answer: seal(packed, derive('answer')), expiresAt: fromNow(days * DAY) };
    await db.replay.upsert({ where, create: { ...where, ...data }, update: data });
    return { answer, replayed: false };
  });
}
