/** Endings that are reserved, or that routers and private networks commonly use. */
const PRIVATE =
  /\.(local|localhost|localdomain|lan|home|internal|intranet|corp|private|arpa|test|example|invalid|onion|alt|fritz\.box)$/;

/** Whether a host, as `URL` spells it, could be a name on the internet. An IP address is not. */
export function isPublicName(hostname: string): boolean {
  const name = hostname.toLowerCase().replace(/\.$/, '');
  return /^([\w-]+\.)+[a-z][\w-]+$/.test(name) && !PRIVATE.test(name);
}
