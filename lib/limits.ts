const MB = 1024 * 1024;

export const LIMITS = {
  bodyBytes: MB,
  importBytes: 20 * MB,
  unpackedBytes: 100 * MB,
  jsonDepth: 32,
  titleLength: 500,
  itemTextLength: 2_000,
  notesLength: 50_000,
  labelLength: 100,
  labels: 50,
  reminders: 10,
  /** Levels of sub-items under a top-level item. */
  depth: 8,
  itemsInList: 50_000,
  listsOwned: 5_000,
  operations: 1_000,
  /** The results of one batch. Twice a body, so that a batch can always be given back what it sent. */
  resultBytes: 2 * MB,
  /** A batch of up to this many is never refused for its results. The outbox sends as many, and drops what is refused. */
  outboxOperations: 200,
  /** An answer that is kept for an Idempotency-Key, once compressed. */
  replayBytes: MB / 4,
  /** Open event streams of one account or share link, on one instance. */
  streams: 200,
  pushDevices: 20,
  passkeys: 20,
  trashDays: 30,
} as const;

/** The largest id that both databases hold. */
export const MAX_ID = 2 ** 31 - 1;
