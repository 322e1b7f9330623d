import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { pipeline, Transform } from 'node:stream';

/** Passes on what Postgres says, but for notifications. */
function withoutNotifications() {
  let held = Buffer.alloc(0);
  return new Transform({
    transform(chunk, _encoding, done) {
      held = Buffer.concat([held, chunk]);
      for (let end; held.length >= 5 && held.length >= (end = 1 + held.readInt32BE(1)); held = held.subarray(end)) {
        if (held.toString('latin1', 0, 1) !== 'A') this.push(held.subarray(0, end));
      }
      done();
    },
  });
}

/** Stands before a database as a host does, and sees every use of it. A `pooler` loses notifications. */
export async function startGate(databaseUrl: string, { pooler = false } = {}) {
  const url = new URL(databaseUrl);
  const [port, sockets] = [Number(url.port), new Set<Socket>()];
  const server = createServer((client) => {
    const postgres = connect(port, '127.0.0.1');
    sockets.add(client.on('close', () => sockets.delete(client)));
    // Saying goodbye is no use of the database.
    client.on('data', (bytes) => bytes.toString('latin1', 0, 1) === 'X' || (gate.usedAt = Date.now()));
    pipeline(client, postgres, () => {});
    pipeline([postgres, ...(pooler ? [withoutNotifications()] : []), client], () => {});
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  Object.assign(url, { port: (server.address() as AddressInfo).port, search: 'sslmode=disable' });
  const gate = {
    url: url.href,
    usedAt: Date.now(),
    /** Drops every connection, as a database does when it goes to sleep. */
    suspend: () => sockets.forEach((socket) => socket.destroy()),
  };
  return gate;
}
