/** A version 4 UUID. `crypto.randomUUID` does not exist on plain HTTP. */
export function newUid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
}

/** An id for an item that the server has not numbered yet, the same each time that it is worked out. */
export function localId(uid: string): number {
  return -1 - Number.parseInt(uid.slice(-12), 16);
}
