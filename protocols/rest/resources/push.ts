import { z } from 'zod';
import { requirePerson } from '@/core/actor';
import { listNotices } from '@/core/reminders/notices';
import * as push from '@/core/reminders/subscriptions';
import { pushKeys } from '@/core/reminders/vapid';
import { publicOrigin } from '@/lib/caller';
import { id, instant } from '@/protocols/rest/codecs/common';
import { strict } from '@/protocols/rest/codecs/strict';
import { endpoint, type Resource } from '@/protocols/rest/resource';
import { parseId } from '@/rules/refs';

const subscriptionCodec = strict({ subscriptionId: id, endpoint: z.string(), createdAt: instant }).meta({
  id: 'PushSubscription',
});

const newSubscriptionCodec = strict({
  endpoint: push.pushEndpoint,
  expirationTime: z.number().nullish().describe('Ignored.'),
  keys: strict({ p256dh: push.pushKey, auth: push.pushAuth }),
}).meta({ id: 'NewPushSubscription' });

const noticeCodec = strict({
  noticeId: id,
  at: instant,
  title: z.string(),
  body: z.string(),
  path: z.string().describe('The page that it opens.'),
  tag: z.string().describe('A later notice with the same tag replaces it.'),
}).meta({ id: 'Notice' });

export type WireNotice = z.input<typeof noticeCodec>;

function toWire({ id, endpoint, createdAt }: push.Subscription): z.output<typeof subscriptionCodec> {
  return { subscriptionId: id, endpoint, createdAt };
}

export const notices: Resource = {
  path: '/api/notices',
  GET: endpoint({
    summary: 'Lists your recent reminders and new assignments',
    description: 'Those of the last 12 hours that still hold, oldest first.',
    returns: z.array(noticeCodec),
    handle: async ({ actor }) => ({
      value: (await listNotices(actor)).map(({ id, ...notice }) => ({ noticeId: id, ...notice })),
    }),
  }),
};

export const pushKey: Resource = {
  path: '/api/push/key',
  guard: requirePerson,
  GET: endpoint({
    summary: 'Gives the key that a browser subscribes with',
    returns: strict({ publicKey: z.string().describe('The `applicationServerKey`, in base64url.') }),
    handle: async () => ({ value: { publicKey: (await pushKeys()).publicKey } }),
  }),
};

export const subscriptions: Resource = {
  path: '/api/push/subscriptions',
  guard: requirePerson,
  GET: endpoint({
    summary: 'Lists the browsers that get your notifications',
    returns: z.array(subscriptionCodec),
    handle: async ({ actor }) => ({ value: (await push.listSubscriptions(actor)).map(toWire) }),
  }),
  POST: endpoint({
    summary: 'Subscribes a browser to notifications',
    description: 'The body is a browser’s `PushSubscription`. One made with a session ends when that session does.',
    body: newSubscriptionCodec,
    returns: subscriptionCodec,
    creates: 'always',
    async handle({ actor, body, request }) {
      const saved = await push.subscribe(actor, body, publicOrigin(request.headers));
      return { value: toWire(saved), created: `/api/push/subscriptions/${saved.id}` };
    },
  }),
};

export const subscription: Resource = {
  path: '/api/push/subscriptions/{id}',
  guard: requirePerson,
  GET: endpoint({
    summary: 'Reads a subscription',
    returns: subscriptionCodec,
    handle: async ({ actor, params }) => ({
      value: toWire(await push.getSubscription(actor, parseId(params.id ?? ''))),
    }),
  }),
  DELETE: endpoint({
    summary: 'Stops notifications to a browser',
    handle: ({ actor, params }) => push.unsubscribe(actor, parseId(params.id ?? '')),
  }),
};
