import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import type { ServerAnswer, Request } from './api';
import { newUid } from './held';
import { EMPTY, idsIn, KeptOutbox, type OutboxStorage, type Stored } from './storage';
import type { BatchAnswer, Entry, Refused } from './types';

/** Even at three bytes a character, within the limit on a request's body. */
const BATCH_CHARACTERS = 300_000;

/** `answer` is the server's, if this tab was given it. */
type OnChange = (delivered: Entry[], answer?: BatchAnswer) => void;

function withFlight(stored: Stored): Stored {
  const [first, ...rest] = stored.queue;
  if (stored.flight || !first) return stored;
  const { flight, ...entry } = first;
  if (flight) return { ...stored, queue: [entry, ...rest], flight };
  const parts: string[] = [];
  let size = 0;
  for (const { operation, flight } of stored.queue.slice(0, LIMITS.outboxOperations)) {
    const part = JSON.stringify(operation);
    size += part.length;
    if (flight || (parts.length > 0 && size > BATCH_CHARACTERS)) break;
    parts.push(part);
  }
  return {
    ...stored,
    flight: { key: newUid(), body: `{"operations":[${parts.join()}],"changes":true}`, count: parts.length },
  };
}

/** A batch is all or nothing: after a refusal, all but the operation at fault wait to be sent again. */
function afterAnswer({ queue, refused }: Stored, count: number, answer: ServerAnswer<unknown>): Stored {
  if ('body' in answer) return { queue: queue.slice(count), refused };
  const { errors: [fault] = [], detail = t('Saving.unexplained') } = answer.problem;
  const index = Number(/^\/operations\/(\d+)/.exec(fault?.pointer ?? '')?.[1] ?? 0);
  const entry = queue[index];
  const alreadyDone =
    answer.status === 410 && entry && ('deleteItem' in entry.operation || 'deleteChecklist' in entry.operation);
  return {
    queue: queue.toSpliced(index, 1),
    refused: !entry || alreadyDone ? refused : [...refused, { ...entry, reason: fault?.detail ?? detail }],
  };
}

/**
 * The changes that the server has not confirmed, in order. Any tab may send them: the request is stored with its
 * Idempotency-Key, so it is carried out once however many send it.
 */
export class Outbox {
  readonly #kept: KeptOutbox;
  #stored = EMPTY;
  #unstored: Entry[] = [];
  #lastUpdate: Promise<unknown> = Promise.resolve();
  readonly #onChange: OnChange;

  constructor(storage: OutboxStorage, onChange: OnChange) {
    this.#kept = new KeptOutbox(storage);
    this.#onChange = onChange;
  }

  /** Whether the changes would outlive the page. */
  get durable(): boolean {
    return this.#kept.durable;
  }

  get waiting(): Entry[] {
    return [...this.#stored.queue, ...this.#unstored];
  }

  get refused(): Refused[] {
    return this.#stored.refused;
  }

  add(entries: Entry[]): Promise<Stored> {
    this.#unstored = [...this.#unstored, ...entries];
    return this.#update(this.#kept.keep(entries), entries);
  }

  /** Takes up what other tabs have done. */
  reread(): Promise<Stored> {
    return this.#update((stored) => stored);
  }

  discard(id: string): Promise<Stored> {
    return this.#update((stored) => ({ ...stored, refused: stored.refused.filter((entry) => entry.id !== id) }));
  }

  retry(id: string): Promise<Stored> {
    return this.#update((stored) => ({
      ...stored,
      queue: [...stored.queue, ...stored.refused.filter((entry) => entry.id === id)],
      refused: stored.refused.filter((entry) => entry.id !== id),
    }));
  }

  clear(): Promise<Stored> {
    return this.#update(() => EMPTY);
  }

  /** Sends one batch. False when there is nothing to send. */
  async sendNext(request: Request): Promise<boolean> {
    const { flight } = await this.#update(withFlight);
    if (!flight) return false;
    const answer = await request<BatchAnswer>('/api/batch?meta=true', flight);
    const landed = (now: Stored): Stored =>
      now.flight?.key === flight.key ? afterAnswer(now, flight.count, answer) : now;
    await this.#update(landed, [], 'body' in answer ? answer.body : undefined);
    return true;
  }

  #update(change: (stored: Stored) => Stored, added: Entry[] = [], answer?: BatchAnswer): Promise<Stored> {
    const updated = this.#lastUpdate.then(async () => {
      const stored = await this.#kept.update(change);
      const remaining = idsIn(stored);
      const arrived = idsIn({ queue: added, refused: [] });
      const expected = this.#unstored.filter(({ id }) => arrived.has(id));
      const delivered = [...this.#stored.queue, ...expected].filter(({ id }) => !remaining.has(id));
      const names = ({ queue, refused }: Stored): string =>
        [queue, refused].map((all) => all.map(({ id }) => id)).join(';');
      const changed = delivered.length > 0 || names(stored) !== names(this.#stored);
      this.#stored = stored;
      this.#unstored = this.#unstored.filter(({ id }) => !remaining.has(id) && !arrived.has(id));
      if (changed || answer) this.#onChange(delivered, answer);
      return stored;
    });
    this.#lastUpdate = updated;
    return updated;
  }
}
