// How Prisma wraps and renames the drivers' errors.

const CONNECTION_CODES =
  /^(E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|HOSTUNREACH|AI_AGAIN)|P10(01|02|08|17)|P20(24|37)|08...|53...|57P0.)$/;
/** All that is left of the cause when a raw query fails. */
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError|TooManyConnections)$/;
const CONNECTION_WORDS =
  /connection (terminated|error)|not queryable|timeout exceeded when trying to connect|unable to start a transaction/i;

/** Deadlock, serialization and uniqueness. */
const LOST_RACE = ['40P01', '40001', '23505', 'P2034', 'P2002'];

/** Every code along an error's causes: Prisma wraps the driver's errors in several ways. */
export function codesOf(error: unknown, depth = 0): string[] {
  if (typeof error !== 'object' || error === null || depth > 5) return [];
  const { code, originalCode, kind, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  return [
    ...[code, originalCode, kind].filter((value) => typeof value === 'string'),
    ...[cause, meta, driverAdapterError].flatMap((inner) => codesOf(inner, depth + 1)),
  ];
}

export function isUnreachable(error: unknown): boolean {
  if (error instanceof Error && CONNECTION_WORDS.test(error.message)) return true;
  return codesOf(error).some((code) => CONNECTION_CODES.test(code) || ADAPTER_KINDS.test(code));
}

/** On another try, the work sees what the winner wrote. */
export function lostRace(error: unknown): boolean {
  return codesOf(error).some((code) => LOST_RACE.includes(code));
}
