import type { Prisma } from '@/prisma/generated/sqlite/client';

export type { Prisma };
export type * as Row from '@/prisma/generated/sqlite/client';

/** Both clients come from one schema, so the SQLite client's types serve for both. */
export type Writer = Prisma.TransactionClient;

type ReadMethod = 'findUnique' | 'findUniqueOrThrow' | 'findFirst' | 'findMany' | 'count' | 'groupBy' | 'aggregate';

export type Reader = { [Model in Uncapitalize<Prisma.ModelName>]: Pick<Writer[Model], ReadMethod> };

export type Work<Client, T> = (client: Client) => Promise<T>;

/** Runs a statement with `?` for each value. Its rows have the types that Prisma would give. */
export type Sql = (text: string, values: unknown[]) => Promise<unknown[]>;

/** Gets two ways into the same transaction. */
export type EngineWork<Client, T> = (client: Client, sql: Sql) => Promise<T>;

export interface Engine {
  reader: Reader;
  sql: Sql;
  /** Goes before the name of a lock, where other installs may share the database. */
  lockScope?: string;
  /** Resolves once the work is durably committed. The work may be run again. */
  write<T>(work: EngineWork<Writer, T>): Promise<T>;
  snapshot<T>(work: EngineWork<Reader, T>): Promise<T>;
  close(): Promise<void>;
}

/** Long enough for the largest import. */
export const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 300_000 };

export type OnProgress = (progress: { done: number; total: number }) => void;
