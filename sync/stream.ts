import type { NewVersion } from '@/lib/database/versions';
import { SECOND } from '@/lib/time';
import { headersFor } from './api';
import { noteHeard } from './browser-store';
import type { Account } from './types';

/** What /api/events says, and what became of the connection. */
export type News =
  | { name: 'lists'; data: NewVersion[] }
  | { name: 'message'; data: NewVersion }
  | { name: 'gone'; data: { checklistId: number } }
  | { name: 'account'; data: { version: number } }
  | { name: 'notices' }
  | { name: 'dropped'; denied: boolean };

/** A heartbeat comes every 10 seconds. */
const SILENCE = 14 * SECOND;
const LONGEST_PAUSE = 15 * SECOND;
const PAUSE_WHEN_DENIED = 60 * SECOND;

/** Read with `fetch`, because EventSource cannot send a link's secret, and hides both heartbeats and statuses. */
export class Stream {
  #connection: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  constructor(
    private readonly account: Account,
    private readonly tell: (news: News) => void,
  ) {}

  /** Connects now, and again after every drop. Does nothing while it is connected or connecting. */
  open(): void {
    if (!this.#connection) void this.#connect((this.#connection = new AbortController()));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#connection?.abort();
    this.#connection = undefined;
  }

  #after(ms: number, run: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, ms);
  }

  async #connect(connection: AbortController): Promise<void> {
    this.#after(SILENCE, () => connection.abort());
    const status = await this.#read(connection).catch(() => 0);
    if (this.#connection !== connection) return;
    this.close();
    const denied = [401, 404, 410].includes(status);
    // At random, so that a restarted server does not meet every browser at once.
    const pause = Math.min(SECOND * 2 ** this.#failures++, LONGEST_PAUSE) * (0.5 + Math.random() / 2);
    this.#after(denied ? PAUSE_WHEN_DENIED : pause, () => this.open());
    this.tell({ name: 'dropped', denied });
  }

  async #read(connection: AbortController): Promise<number> {
    const { ok, status, body, type } = await fetch('/api/events?full=true', {
      headers: { ...headersFor(this.account), accept: 'text/event-stream' },
      cache: 'no-store',
      redirect: 'manual',
      signal: connection.signal,
    });
    if (type === 'opaqueredirect') return 401;
    if (!ok || !body) return status;
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = '', chunk; !(chunk = await reader.read()).done && !connection.signal.aborted;) {
      noteHeard();
      this.#after(SILENCE, () => connection.abort());
      const blocks = (rest + chunk.value).split('\n\n');
      rest = blocks.pop() ?? '';
      for (const block of blocks) {
        const [, name = 'message', data] = /^(?:event: (\w+)\n)?data: (.*)$/.exec(block) ?? [];
        if (!data) continue;
        this.#failures = 0;
        this.tell({ name, data: JSON.parse(data) as unknown } as News);
      }
    }
    return status;
  }
}
