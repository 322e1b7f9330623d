import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';

/** A proxy on loopback that stands for a phone's signal, which the page and its service worker both go through. */
export async function startSignal(target) {
  const signal = {
    url: '',
    state: 'good' as 'good' | 'none' | 'hanging',
    /** Open event streams. */
    streams: 0,
    /** Changes what the server sent, for a path. */
    rewrite: {} as Record<string, (text: string) => string>,
    /** Answers in the server's place, as a proxy does, by returning a status. */
    gate: (_incoming: IncomingMessage): number | undefined => undefined,
    /** Picks the requests whose answers break off before their end. */
    cuts: (_incoming: IncomingMessage) => false,
    set(state) {
      signal.state = state;
      proxy.closeAllConnections();
    },
    /** Lets nothing through from now on, and closes nothing, as a network that has died does. */
    freeze() {
      signal.state = 'hanging';
      for (const answer of answers) answer.unpipe();
    },
    stop() {
      signal.set('none');
      proxy.close();
    },
  };
  const answers = new Set<IncomingMessage>();
  const proxy = createServer((incoming, outgoing) => {
    if (signal.state === 'none') return incoming.socket.destroy();
    if (signal.state === 'hanging') return;
    const status = signal.gate(incoming);
    if (status) return void outgoing.writeHead(status, { 'content-type': 'text/html' }).end(`<h1>Proxy ${status}</h1>`);
    const { method, headers, url = '' } = incoming;
    const rewrite = signal.rewrite[url];
    const cut = signal.cuts(incoming);
    if (rewrite || cut) delete headers['accept-encoding'];
    const onward = request(target + url, { method, headers, agent: false }, async (answer) => {
      const { connection, ...passed } = answer.headers;
      answers.add(answer.on('close', () => answers.delete(answer)));
      answer.on('error', () => outgoing.destroy());
      outgoing.writeHead(answer.statusCode!, passed).flushHeaders();
      if (!rewrite && !cut) return void answer.pipe(outgoing);
      const text = (await answer.setEncoding('utf8').toArray()).join('');
      if (rewrite) return void outgoing.end(rewrite(text));
      // As far as the line of React's stream that refers to the rest.
      outgoing.write(text.slice(0, text.indexOf('\n', text.search(/^0:/m)) + 1));
      setTimeout(() => outgoing.destroy(), 200);
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
    const stream = Number(url.startsWith('/api/events'));
    signal.streams += stream;
    outgoing.on('close', () => {
      signal.streams -= stream;
      onward.destroy();
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  signal.url = `http://127.0.0.1:${(proxy.address() as any).port}`;
  return signal;
}
