import { z } from 'zod';
import type { Actor } from '@/core/actor';
import { watch } from '@/core/live/hub';
import type { Sink } from '@/core/live/watcher';
import type { NewVersion } from '@/lib/database/versions';
import { SECOND } from '@/lib/time';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';

/** By it a browser tells a dead network from a quiet list, and proxies keep the connection open. */
const HEARTBEAT = 10 * SECOND;

function event(name: string, data: unknown): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}

/** Holds only the newest word on each subject, so a slow reader costs at most two lines for each of its lists. */
export class EventStream implements Sink {
  readonly body: ReadableStream<Uint8Array>;
  /** Resolves once every later change is sure to be told. */
  readonly started: Promise<void>;
  onEnd: (() => void) | undefined;
  private readonly waiting = new Map<string, string>();
  private readonly heartbeat = setInterval(() => this.say('heartbeat', ':\n\n'), HEARTBEAT).unref();
  private start: (() => void) | undefined;
  private controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  private wanted = false;

  /** With `full`, there are named events as well as the changes. */
  constructor(private readonly full: boolean) {
    this.started = new Promise((resolve) => (this.start = resolve));
    this.body = new ReadableStream(
      {
        start: (controller) => void (this.controller = controller),
        pull: () => {
          this.wanted = true;
          this.flush();
        },
        cancel: () => this.release(),
      },
      { highWaterMark: 0 },
    );
  }

  lists(all: NewVersion[]): void {
    this.say('lists', `retry: 2000\n\n${this.full ? event('lists', all) : ''}`);
    this.start?.();
  }

  changed(change: NewVersion): void {
    this.say(`changed ${change.checklistId}`, `data: ${JSON.stringify(change)}\n\n`);
  }

  gone(checklistId: number): void {
    if (this.full) this.say(`gone ${checklistId}`, event('gone', { checklistId }));
  }

  account(version: number): void {
    if (this.full) this.say('account', event('account', { version }));
  }

  notices(): void {
    if (this.full) this.say('notices', event('notices', {}));
  }

  end(): void {
    this.wanted = true;
    this.flush();
    this.controller?.close();
    this.release();
  }

  private release(): void {
    this.controller = undefined;
    clearInterval(this.heartbeat);
    this.start?.();
    this.onEnd?.();
  }

  private say(subject: string, text: string): void {
    // Deleted first, so that it goes to the back and the order of events holds.
    this.waiting.delete(subject);
    this.waiting.set(subject, text);
    this.flush();
  }

  private flush(): void {
    if (!this.wanted || this.waiting.size === 0) return;
    const text = [...this.waiting.values()].join('');
    this.wanted = false;
    this.waiting.clear();
    this.controller?.enqueue(Buffer.from(text));
  }
}

async function openEventStream(actor: Actor, full: boolean): Promise<ReadableStream<Uint8Array>> {
  const stream = new EventStream(full);
  stream.onEnd = await watch(actor, stream).catch((error: unknown) => {
    stream.end();
    throw error;
  });
  await stream.started;
  return stream.body;
}

export const events: Resource = {
  path: '/api/events',
  GET: endpoint({
    summary: 'Streams changes to your lists',
    description:
      'Server-sent events. Each message is `{checklistId, version}`: fetch `changes?since=` for what changed. ' +
      'With `full=true` there are also the named events `lists` (first: every list and its version), `gone`, `notices` ' +
      'and `account` (`{version}`, at the start and when it changes: fetch `/api/me/changes?since=`).',
    query: strict({ full: z.boolean().optional().describe('Adds the named events.') }),
    produces: ['text/event-stream'],
    handle: async ({ actor, query }) =>
      new Response(await openEventStream(actor, query.full ?? false), {
        headers: {
          'content-type': 'text/event-stream; charset=utf-8',
          // These keep proxies from compressing it and nginx from buffering it.
          'cache-control': 'no-store, no-transform',
          'x-accel-buffering': 'no',
        },
      }),
  }),
};
