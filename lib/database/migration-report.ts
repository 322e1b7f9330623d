export interface Migrated {
  /** The names of the migrations that this call applied. */
  applied: string[];
  /** The copy that was made first. */
  backup?: string;
  /** What the operator should know of where the data is. */
  warning?: string;
}

export function describeMigration({ applied, backup }: Migrated): string {
  if (applied.length === 0) return 'The database is up to date.';
  return `Migrated the database: ${applied.join(', ')}.${backup ? ` A copy from before is in ${backup}.` : ''}`;
}
