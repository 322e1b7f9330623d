import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as accounts from '@/protocols/rest/codecs/accounts';
import * as admin from '@/protocols/rest/codecs/admin';
import * as batch from '@/protocols/rest/codecs/batch';
import * as changes from '@/protocols/rest/codecs/changes';
import * as checklist from '@/protocols/rest/codecs/checklist';
import * as history from '@/protocols/rest/codecs/history';
import * as item from '@/protocols/rest/codecs/item';
import * as sharing from '@/protocols/rest/codecs/sharing';
import { decode } from '@/protocols/rest/codecs/strict';
import { ACTIVITY_ACTIONS } from '@/rules/events';

const { array, boolean, constant, constantFrom, oneof, option } = fc;
const few = (of) => array(of, { maxLength: 3 });
/** The keys of `optional` may be absent. */
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });

const id = fc.integer({ min: 1, max: 2 ** 31 - 1 });
const ref = oneof(id, fc.uuid());
const text = fc.string({ unit: 'binary' }).map((some) => `x${some.replace(/[\0\r\n]/g, '')}`);
const date = fc.date({ min: new Date('1990-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
const day = date.map((some) => some.toISOString().slice(0, 10));
const timeZone = constantFrom('UTC', 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe');
const due = oneof(
  record({ date: day }),
  record({ date: day, time: constantFrom('09:00:00', '23:59:59'), timeZone }),
  // The hour that happens twice.
  record(
    { date: constant('2030-11-03'), time: constant('01:30:00'), timeZone: constant('America/New_York') },
    { later: constant(true) },
  ),
);
const role = constantFrom('viewer', 'editor', 'owner');
const linkRole = constantFrom('viewer', 'editor');
const scope = constantFrom('read', 'write');
const color = constantFrom('#000000', '#2F7d5b');
const priority = constantFrom(1, 2, 3);
const password = text.map((some) => `${some} and more`);
const meta = { uid: fc.uuid(), version: id, position: text, createdAt: date, updatedAt: date, role };

const anItem = record(
  {
    ...{
      id,
      text,
      finished: boolean(),
      checklistId: id,
      notes: option(text),
      due: option(due),
      priority: option(priority),
      duration: option(fc.integer({ min: 1, max: 1000 })),
    },
    ...{ labels: few(text), parentId: option(id), assigneeId: option(id), reminders: few(fc.nat(1000)) },
    repeat: option(record({ rule: constant('FREQ=DAILY'), from: constantFrom('due', 'completion') })),
  },
  { meta: record(meta, { finishedAt: date, series: record({ start: day, done: id }) }) },
);
const header = { id, title: text, color: option(color), archived: boolean(), template: boolean() };
const listMeta = { meta: record(meta, { inbox: constant(true) }) };
const aHeader = record(header, listMeta);
const itemFields = {
  finished: boolean(),
  checklist: ref,
  notes: option(text),
  due: option(day),
  labels: option(few(text)),
  parent: option(ref),
  after: option(ref),
};
const newItem = oneof(record({ itemText: text }, itemFields), record({ quickAdd: text }, { uid: fc.uuid() }));
const itemUpdate = record({ checklistItemId: ref }, { itemText: text, occurrence: day, ...itemFields });
const listFields = { color: option(color), archived: option(boolean()), checklistItems: few(newItem) };
const person = { userId: id, userName: text };

const MODELS = {
  itemCodec: anItem,
  newItemCodec: newItem,
  itemPatchCodec: record({}, { itemText: text, ...itemFields }),
  wholeItemCodec: record({ itemText: text }, { checklistItemId: id, ...itemFields }),
  itemUpdateCodec: itemUpdate,
  headerCodec: aHeader,
  checklistCodec: record({ ...header, items: few(anItem) }, listMeta),
  newChecklistCodec: record({ title: text }, listFields),
  wholeChecklistCodec: record({ title: text }, { checklistId: id, ...listFields }),
  checklistPatchCodec: record({}, { title: text, after: option(ref), ...listFields }),
  checklistUpdateCodec: record({ checklistId: ref }, listFields),
  changesCodec: record(
    { version: id, checklist: aHeader, items: few(anItem), deleted: few(id) },
    { members: few(record({ userId: id, userName: text, role })), removed: record({}, { members: few(id) }) },
  ),
  accountChangesCodec: record(
    { version: id },
    { order: few(record({ checklistId: id, position: text })), preferences: record({}, { locale: text }) },
  ),
  batchCodec: record({
    operations: few(
      oneof(
        record({ addItem: newItem }),
        record({ updateItem: itemUpdate }),
        record({ deleteItem: record({ checklistItemId: ref }) }),
      ),
    ),
  }),
  resultsCodec: record({ results: few(oneof(anItem, aHeader, record({ checklistId: id, deleted: constant(true) }))) }),
  userCodec: record({ id, name: text }),
  newUserCodec: record({ name: constantFrom('bob', 'Zoë'), password }),
  meCodec: record({ ...person, timeZone }, { admin: constant(true) }),
  mePatchCodec: record({}, { timeZone: option(timeZone), password }),
  tokenCodec: record(
    {
      id,
      name: text,
      scope,
      checklistId: option(id),
      createdAt: date,
      lastUsedAt: option(date),
      expiresAt: option(date),
    },
    { secret: text },
  ),
  newTokenCodec: record({ name: text }, { scope, checklist: option(ref), expiresAt: option(date) }),
  memberCodec: record({ ...person, role }),
  newMemberCodec: record({ userName: text, role }),
  memberPatchCodec: record({}, { role }),
  linkCodec: record({ linkId: id, url: text, role: linkRole, createdAt: date }, { expiresAt: date }),
  newLinkCodec: record({ role: linkRole }, { expiresAt: option(date) }),
  activityCodec: record({
    id,
    action: constantFrom(...ACTIVITY_ACTIONS),
    createdAt: date,
    userName: option(text),
    itemId: option(id),
    subject: option(text),
    detail: record({}, { text, role }),
  }),
  tickCodec: record({ itemId: id, text, finishedAt: option(date), userName: option(text) }),
  completionCodec: record({ id, due, completedAt: date, userName: option(text) }),
  trashCodec: record({
    checklists: few(record({ checklistId: id, title: text, deletedAt: date })),
    checklistItems: few(record({ checklistItemId: id, itemText: text, checklist: id, deletedAt: date })),
  }),
  accountCodec: record({ id, name: text, admin: boolean(), disabled: boolean(), createdAt: date }),
  accountPatchCodec: record({}, { admin: boolean(), createdAt: date }),
  invitationCodec: record({ invitationId: id, expiresAt: date }, { url: text }),
  resetLinkCodec: record({ url: text, expiresAt: date }),
  countsCodec: record({ database: constant('sqlite'), users: id, checklists: id, items: id, finishedItems: id }),
};

const codecs = Object.entries<any>({
  ...accounts,
  ...admin,
  ...batch,
  ...changes,
  ...checklist,
  ...history,
  ...item,
  ...sharing,
}).filter(([name]) => name.endsWith('Codec'));

test.each(codecs)('%s decodes what it encoded', (name, codec) => {
  expect(MODELS, 'A new codec needs a model here').toHaveProperty(name);
  const isAnswer = !/new|Patch|whole|Update|batch/.test(name);
  const property = fc.property(MODELS[name], (model) => {
    const json = JSON.stringify(z.encode(codec, model));
    expect(decode(codec, JSON.parse(json))).toEqual(model);
    if (isAnswer) expect(json).not.toMatch(/[^\\]":null/);
  });
  fc.assert(property, { seed: 1, numRuns: 60, includeErrorInReport: true });
});
