import { isIP } from 'node:net';
import { Refusal } from '@/lib/errors';

/** Loaded on first use: it brings a certificate parser that most requests never need. */
export function webAuthn(): Promise<typeof import('@simplewebauthn/server')> {
  return import('@simplewebauthn/server');
}

/** The host name that a passkey made at this origin belongs to. */
export function relyingParty(origin: string): string {
  const { protocol, hostname } = new URL(origin);
  const secure = protocol === 'https:' || /(^|\.)localhost$/.test(hostname);
  if (secure && !hostname.startsWith('[') && !isIP(hostname)) return hostname;
  throw new Refusal('invalid', 'Passkeys.badOrigin');
}

export function notAccepted(cause?: unknown): Refusal {
  return new Refusal('unauthenticated', 'Passkeys.rejected', { cause });
}

/** The library throws plain errors at whatever is malformed or does not verify. */
export async function orNotAccepted<T>(check: () => Promise<T> | T): Promise<T> {
  try {
    return await check();
  } catch (error) {
    throw notAccepted(error);
  }
}
