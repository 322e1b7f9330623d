import { SECOND } from '@/lib/time';
import { type News, Stream } from './stream';
import type { Account } from './types';

/** `rank` settles two claims: the later one wins. */
type Word =
  | { kind: 'asking'; fresh: boolean }
  | { kind: 'leading'; rank: number }
  | { kind: 'leaving' }
  | { kind: 'news'; news: News };

const ASK_EVERY = 5 * SECOND;
const ANSWER_WITHIN_MS = 250;

/**
 * One stream for all of a browser's tabs, since over HTTP/1.1 a site gets six connections. One tab leads and passes on
 * what it hears. The others ask after it, and take over when it does not answer. Web Locks would not do: plain HTTP has
 * none, and a frozen tab keeps its lock.
 */
export class SharedStream {
  /** Every list and its version, while the stream is up. */
  versions: Map<number, number> | undefined;
  readonly #channel: BroadcastChannel;
  readonly #stream: Stream;
  readonly #asking = setInterval(() => this.#ask(false), ASK_EVERY);
  #rank: number | undefined;
  #closed = false;
  /** The last word on the account, for a tab that has missed it. */
  #account: News | undefined;
  #claim: ReturnType<typeof setTimeout> | undefined;

  constructor(
    account: Account,
    private readonly tell: (news: News) => void,
  ) {
    this.#channel = new BroadcastChannel(`ticklist events ${account.secret ?? account.userId}`);
    this.#channel.onmessage = ({ data }: MessageEvent<Word>) => this.#hear(data);
    this.#stream = new Stream(account, (news) => {
      this.#say({ kind: 'news', news });
      this.#take(news);
    });
    this.catchUp();
  }

  get leading(): boolean {
    return this.#rank !== undefined;
  }

  /** Has every list told again, and a dropped stream tried again now. */
  catchUp(): void {
    if (this.leading) this.#stream.open();
    else this.#ask(true);
  }

  /** After a change of network, the old connection may be dead without a word. */
  reconnect(): void {
    this.#stream.close();
    this.catchUp();
  }

  close(): void {
    if (this.leading) this.#say({ kind: 'leaving' });
    clearInterval(this.#asking);
    clearTimeout(this.#claim);
    this.#stream.close();
    this.#channel.close();
    this.#rank = undefined;
    this.#closed = true;
  }

  #say(word: Word): void {
    this.#channel.postMessage(word);
  }

  #ask(fresh: boolean): void {
    if (this.leading || this.#closed) return;
    this.#say({ kind: 'asking', fresh });
    clearTimeout(this.#claim);
    // A newcomer is most often alone. Otherwise a busy leader gets longer, and tabs wait unequally.
    const patience = ANSWER_WITHIN_MS * (fresh ? 1 : 4) * (1 + Math.random());
    this.#claim = setTimeout(() => {
      this.#rank = Date.now() + Math.random();
      this.#say({ kind: 'leading', rank: this.#rank });
      this.#stream.open();
    }, patience);
  }

  #hear(word: Word): void {
    const rank = this.#rank;
    if (word.kind === 'news') return this.#take(word.news);
    if (word.kind === 'leaving') return this.#ask(true);
    if (word.kind === 'leading' && (rank === undefined || word.rank > rank)) {
      clearTimeout(this.#claim);
      this.#rank = undefined;
      return this.#stream.close();
    }
    if (rank === undefined) return;
    this.#say({ kind: 'leading', rank });
    if (word.kind !== 'asking' || !word.fresh) return;
    this.#stream.open();
    const data = [...(this.versions ?? [])].map(([checklistId, version]) => ({ checklistId, version }));
    if (this.versions) this.#say({ kind: 'news', news: { name: 'lists', data } });
    if (this.versions && this.#account) this.#say({ kind: 'news', news: this.#account });
  }

  #take(news: News): void {
    if (news.name === 'lists') this.versions = new Map(news.data.map((one) => [one.checklistId, one.version]));
    if (news.name === 'message') this.versions?.set(news.data.checklistId, news.data.version);
    if (news.name === 'gone') this.versions?.delete(news.data.checklistId);
    if (news.name === 'account') this.#account = news;
    if (news.name === 'dropped') this.versions = undefined;
    this.tell(news);
  }
}
