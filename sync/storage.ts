// How an outbox stays on the device. Its storage is slow and may fail, so two notes in a quicker place make up for it.
import type { Entry, Refused } from './types';

/** The first `count` of the queue as a request, which is fixed before it is first sent. */
interface Flight {
  key: string;
  body: string;
  count: number;
}

/** One account's outbox, as it is stored. Older pages may have written it, so its shape must stay readable. */
export interface Stored {
  /** An entry has a flight of its own if it was sent, with those after it, by a page that could not see those before. */
  queue: (Entry & { flight?: Flight })[];
  flight?: Flight;
  refused: Refused[];
}

export const EMPTY: Stored = { queue: [], refused: [] };

interface Notes {
  /** What the storage has not taken: a change made a moment ago or, while it fails, the whole outbox. */
  unstored: Stored;
  /** The ids of entries that were delivered or discarded, which the storage or another tab may still hold. */
  settled: string[];
}

export interface OutboxStorage {
  /** Reads, changes and writes as one step, even beside other tabs. Resolves with the result once that is kept. */
  update(change: (stored: Stored) => Stored): Promise<Stored>;
  readNote<Name extends keyof Notes>(name: Name): Notes[Name] | undefined;
  /** Takes effect at once, also in a page that is closing. False if it will not outlive the page. */
  writeNote<Name extends keyof Notes>(name: Name, value: Notes[Name] | undefined): boolean;
}

export function memoryStorage(stored = EMPTY): OutboxStorage {
  const notes: Partial<Notes> = {};
  return {
    update: (change) => Promise.resolve((stored = change(stored))),
    readNote: (name) => notes[name],
    writeNote(name, value) {
      notes[name] = value;
      return false;
    },
  };
}

export const isEmpty = ({ queue, refused }: Stored): boolean => queue.length + refused.length === 0;
export const idsIn = ({ queue, refused }: Stored): Set<string> => new Set([...queue, ...refused].map(({ id }) => id));

/** A flight that loses one of its entries was answered, and goes too. */
function without(stored: Stored, ids: Set<string>): Stored {
  const stays = ({ id }: Entry): boolean => !ids.has(id);
  const { queue, flight, refused } = stored;
  if (queue.every(stays) && refused.every(stays)) return stored;
  const flying = flight && queue.slice(0, flight.count).every(stays);
  return { queue: queue.filter(stays), refused: refused.filter(stays), ...(flying && { flight }) };
}

/** Where both have an entry, `later` says whether it is refused, and which request is on its way. */
function joined(stored: Stored, later: Stored): Stored {
  if (isEmpty(later)) return stored;
  const rest = without(stored, idsIn(later));
  const refused = [...rest.refused, ...later.refused];
  const { queue, flight } = without(stored, idsIn({ ...later, queue: [] }));
  const queued = idsIn({ queue, refused: [] });
  const all = [...queue, ...later.queue.filter(({ id }) => !queued.has(id))];
  const first = later.flight && later.queue[0]?.id;
  if (first && first === all[0]?.id) return { queue: all, flight: later.flight, refused };
  return { queue: all.map((one) => (one.id === first ? { ...one, flight: later.flight } : one)), flight, refused };
}

/** Enough for a tab whose storage fails, and which so has not seen what the others delivered. */
const SETTLED_KEPT = 200;

/** An outbox that loses no change, and brings back none that was delivered, whenever its storage fails or its page ends. */
export class KeptOutbox {
  /** False while changes would not outlive the page. */
  durable = true;
  #last = EMPTY;

  constructor(private readonly storage: OutboxStorage) {}

  /** Keeps the entries at once, and gives the change that queues them, for `update`. */
  keep(entries: Entry[]): (stored: Stored) => Stored {
    const unstored = this.storage.readNote('unstored') ?? EMPTY;
    const noted = this.storage.writeNote('unstored', { ...unstored, queue: [...unstored.queue, ...entries] });
    this.durable &&= noted;
    // Another tab may have written over the note, or taken them from it already.
    return (stored) => joined(stored, without({ queue: entries, refused: [] }, idsIn(stored)));
  }

  /** Never rejects. Calls must not overlap. */
  async update(change: (stored: Stored) => Stored): Promise<Stored> {
    const { storage } = this;
    let seen = new Set<string>();
    const changeWithNotes = (stored: Stored): Stored => {
      const settled = new Set(storage.readNote('settled'));
      const whole = joined(stored, storage.readNote('unstored') ?? EMPTY);
      seen = idsIn(whole);
      return without(change(without(whole, settled)), settled);
    };
    const stored = await storage.update(changeWithNotes).catch(() => undefined);
    const after = (this.#last = stored ?? changeWithNotes(this.#last));

    const remaining = idsIn(after);
    const gone = [...seen].filter((id) => !remaining.has(id));
    if (gone.length > 0) {
      const settled = [...new Set([...(storage.readNote('settled') ?? []), ...gone])];
      storage.writeNote('settled', stored ? settled.slice(-SETTLED_KEPT) : settled);
    }
    const unstored = stored ? without(storage.readNote('unstored') ?? EMPTY, seen) : after;
    const noted = storage.writeNote('unstored', isEmpty(unstored) ? undefined : unstored);
    this.durable = noted || (stored !== undefined && isEmpty(unstored));
    return after;
  }
}
