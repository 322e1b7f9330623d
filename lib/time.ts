export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function fromNow(milliseconds: number): Date {
  return new Date(Date.now() + milliseconds);
}

export function hasPassed(time: Date | null): boolean {
  return time !== null && time.getTime() <= Date.now();
}

const LAST_STORABLE = Date.UTC(9999, 11, 31, 23, 59, 59, 999);

/** The last hours of 9999 in the west are 10000 in UTC, which SQLite would sort first and Postgres refuse. */
export function storable(time: Date): Date {
  return time.getTime() > LAST_STORABLE ? new Date(LAST_STORABLE) : time;
}

/** Rejects with `reason` if the work takes longer. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>, reason: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(reason)), ms);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}
