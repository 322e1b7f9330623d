// This folder holds all that relies on what Prisma does not promise, and tests/core/prisma.test.ts checks each such thing
// against the installed version. This file has the ways in which Prisma stores things, which plain SQL must match.
import { createHash, randomUUID } from 'node:crypto';

export const LEDGER = '_prisma_migrations';

/** The advisory lock that `prisma migrate` takes. */
export const MIGRATION_LOCK = 72707369;

export interface Migration {
  name: string;
  sql: string;
}

/** Prisma's own table, so that its tools agree with us. */
export function ledgerSql(timeType: string): string {
  return `CREATE TABLE IF NOT EXISTS "${LEDGER}" (
    "id" VARCHAR(36) PRIMARY KEY NOT NULL,
    "checksum" VARCHAR(64) NOT NULL,
    "finished_at" ${timeType},
    "migration_name" VARCHAR(255) NOT NULL,
    "logs" TEXT,
    "rolled_back_at" ${timeType},
    "started_at" ${timeType} NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "applied_steps_count" INTEGER NOT NULL DEFAULT 0
  )`;
}

export const APPLIED_SQL = `SELECT "migration_name" AS name FROM "${LEDGER}" WHERE "finished_at" IS NOT NULL`;

/** The migration, and its entry in the ledger. */
export function applySql({ name, sql }: Migration): string {
  const checksum = createHash('sha256').update(sql).digest('hex');
  return `${sql};
    INSERT INTO "${LEDGER}" ("id", "checksum", "migration_name", "finished_at", "applied_steps_count")
    VALUES ('${randomUUID()}', '${checksum}', '${name}', CURRENT_TIMESTAMP, 1)`;
}

/** As Prisma's SQLite adapter writes an instant. They are compared as text, so the spelling must be the same. */
export function spellInstant(instant: Date): string {
  return instant.toISOString().replace('Z', '+00:00');
}

/** For where Prisma is no longer built as this folder expects. */
export function movedInPrisma(what: string): Error {
  return new Error(`This version of Prisma has moved ${what}. Adapt lib/database/prisma to it.`);
}
