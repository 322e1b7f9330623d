import type { Actor } from '@/core/actor';
import { lapsed } from './credentials';
import { markOf } from './mark';
import { accountVersionsOf, listMarksOf, noticeMarksOf, standingsOf, versionsOf } from './queries';
import { type Audience, covers, type Watcher } from './watcher';

/**
 * Who is watching, and what they have been told. Before anyone is told anything, their membership and credential are
 * read afresh, in a few queries for all of them together. Its async methods must not overlap.
 */
export class Audiences {
  /** By account. */
  private readonly accounts = new Map<number, Audience>();
  /** By list. */
  private readonly guests = new Map<number, Audience>();

  private placeOf(actor: Actor): [Map<number, Audience>, number] {
    return actor.kind === 'user' ? [this.accounts, actor.userId] : [this.guests, actor.onlyChecklistId];
  }

  /** Starts each with the lists that it can see. An audience that is behind catches up when those lists are checked. */
  async admit(watchers: Watcher[], stillOpen: (watcher: Watcher) => boolean): Promise<void> {
    const userIds = watchers.flatMap(({ actor }) => (actor.kind === 'user' ? [actor.userId] : []));
    const shared = watchers.flatMap(({ actor }) => (actor.kind === 'link' ? [actor.onlyChecklistId] : []));
    const [versions, standings] = [await versionsOf([...new Set(userIds)]), await standingsOf([...new Set(shared)])];
    const accountVersions = await accountVersionsOf([...new Set(userIds)]);
    for (const watcher of watchers.filter(stillOpen)) {
      const { actor, sink } = watcher;
      const [audiences, key] = this.placeOf(actor);
      const seen = (actor.kind === 'user' && versions.get(key)) || new Map([[key, standings.get(key)?.version ?? 0]]);
      const audience = audiences.get(key) ?? { watchers: new Set(), versions: seen };
      audiences.set(key, audience);
      audience.watchers.add(watcher);
      const visible = [...audience.versions].filter(([id]) => covers(watcher, id) && seen.has(id));
      sink.lists(visible.map(([checklistId, version]) => ({ checklistId, version })));
      if (actor.kind === 'link') continue;
      audience.accountVersion ??= accountVersions.get(key);
      if (actor.onlyChecklistId === null) sink.account(accountVersions.get(key) ?? 0);
    }
  }

  remove(watcher: Watcher): void {
    const [audiences, key] = this.placeOf(watcher.actor);
    const watchers = audiences.get(key)?.watchers;
    if (watchers?.delete(watcher) && watchers.size === 0) audiences.delete(key);
  }

  /** Tells of what has happened to these lists. */
  async check(checklistIds: number[]): Promise<void> {
    const standings = await standingsOf(checklistIds);
    const news: { audience: Audience; checklistId: number; version?: number; visible: boolean }[] = [];
    for (const checklistId of checklistIds) {
      const { version, trashed, members } = standings.get(checklistId) ?? {};
      const consider = (audience: Audience, member: boolean): void => {
        const visible = member && !trashed;
        if (audience.versions.get(checklistId) === (visible ? version : undefined)) return;
        news.push({ audience, checklistId, version: member ? version : undefined, visible });
      };
      for (const [userId, audience] of this.accounts) consider(audience, members?.has(userId) ?? false);
      const guests = this.guests.get(checklistId);
      if (guests) consider(guests, members !== undefined);
    }

    await this.endLapsed(new Set(news.map(({ audience }) => audience)));
    for (const { audience, checklistId, version, visible } of news) {
      if (visible && version !== undefined) audience.versions.set(checklistId, version);
      else audience.versions.delete(checklistId);
      for (const watcher of audience.watchers) {
        if (!covers(watcher, checklistId)) continue;
        if (version !== undefined) watcher.sink.changed({ checklistId, version });
        if (visible) continue;
        watcher.sink.gone(checklistId);
        if (watcher.actor.onlyChecklistId !== null) watcher.sink.end();
      }
    }
  }

  /** Tells of these accounts' own versions, where they have changed. */
  async checkAccounts(userIds: number[]): Promise<void> {
    const versions = await accountVersionsOf(userIds.filter((userId) => this.accounts.has(userId)));
    const news = [...versions].flatMap(([userId, version]) => {
      const audience = this.accounts.get(userId);
      return audience && audience.accountVersion !== version ? [{ audience, version }] : [];
    });
    await this.endLapsed(news.map(({ audience }) => audience));
    for (const { audience, version } of news) {
      audience.accountVersion = version;
      for (const { actor, sink } of audience.watchers) if (actor.onlyChecklistId === null) sink.account(version);
    }
  }

  /** Ends streams whose credential has lapsed, tells of accounts and notices, and returns the lists that may be behind. */
  async poll(): Promise<number[]> {
    await this.endLapsed([...this.accounts.values(), ...this.guests.values()]);
    const userIds = [...this.accounts.keys()];
    await this.checkAccounts(userIds);
    const [listMarks, noticeMarks] = [await listMarksOf(userIds), await noticeMarksOf(userIds)];
    const behind: number[] = [];
    for (const [userId, audience] of this.accounts) {
      if ((listMarks.get(userId) ?? '') !== markOf(audience.versions)) behind.push(userId);
      const mark = noticeMarks.get(userId);
      if (mark === audience.noticeMark) continue;
      audience.noticeMark = mark;
      for (const { actor, sink } of audience.watchers) if (actor.onlyChecklistId === null) sink.notices();
    }
    const differing = [...(await versionsOf(behind))].flatMap(([userId, now]) => {
      const told = this.accounts.get(userId)?.versions ?? now;
      return [...now.keys(), ...told.keys()].filter((id) => now.get(id) !== told.get(id));
    });
    return [...this.guests.keys(), ...differing];
  }

  private async endLapsed(audiences: Iterable<Audience>): Promise<void> {
    for (const { sink } of await lapsed([...audiences].flatMap(({ watchers }) => [...watchers]))) sink.end();
  }
}
