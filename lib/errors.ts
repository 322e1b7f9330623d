import { msg, t, type FilledMessage, type Message } from '@/lib/messages';
import { inEnglish } from '@/lib/messages/catalogue';

export type RefusalCode =
  | 'malformed'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'method-not-allowed'
  | 'not-acceptable'
  | 'conflict'
  | 'gone'
  | 'precondition-failed'
  | 'too-large'
  | 'unsupported-type'
  | 'invalid'
  | 'throttled'
  | 'unavailable';

/** One thing wrong with the input, at a JSON Pointer. */
export interface Fault {
  pointer: string;
  detail: Message;
}

interface Details {
  faults?: Fault[];
  /** Seconds. */
  retryAfter?: number;
  /** For the log only. */
  cause?: unknown;
}

/** An expected "no". Each door renders its `reason` in its own way and language. On the server, `message` is English. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly reason: Message;
  readonly faults: Fault[];
  readonly retryAfter: number | undefined;

  constructor(code: RefusalCode, reason: Message, { faults = [], retryAfter, cause }: Details = {}) {
    super(
      inEnglish(() => t(reason)),
      { cause },
    );
    this.reason = reason;
    this.code = code;
    this.faults = faults;
    this.retryAfter = retryAfter;
  }
}

/** By name, because the server's bundle and Next's each hold a copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

/** A refusal of one part of the input. */
export function invalid(pointer: string, detail: Message, code: RefusalCode = 'invalid'): Refusal {
  return new Refusal(code, detail, { faults: [{ pointer, detail }] });
}

export function atField(field: string, fault: Message): FilledMessage {
  return msg('Value.atField', { field, fault: msg(fault) });
}

/** Moves a refusal's pointers under `prefix`, for input that was one part of a larger document. */
export function nested(prefix: string, error: unknown): unknown {
  if (!isRefusal(error)) return error;
  const faults = error.faults.length > 0 ? error.faults : [{ pointer: '', detail: error.reason }];
  return new Refusal(error.code, error.reason, {
    faults: faults.map(({ pointer, detail }) => ({ pointer: prefix + pointer, detail })),
    retryAfter: error.retryAfter,
    cause: error.cause,
  });
}

/** For an operator. A reader is given a refusal's `reason`. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
