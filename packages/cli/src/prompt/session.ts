import { ReplyError, SlotwiseError, type Client, type Reply } from 'slotwise';
import type { Word } from '../arguments.ts';
import { openTarget, withClient, type Target } from '../config/target.ts';
import { UsageError } from '../failure.ts';
import type { RunFlags } from '../run/flags.ts';
import { nameOf } from '../run/line.ts';
import { isListening } from '../run/listen.ts';
import { send, type Answer } from '../run/send.ts';
import type { Catalog } from './catalog.ts';
import { loginIn } from './login.ts';
import { OwnConnection } from './own-connection.ts';

/** Commands that change a connection for good. */
const SETTING =
  /^(select|auth|hello|readonly|readwrite|client (setname|setinfo|no-evict|no-touch|tracking))(?= |$)/;

/** Commands that only mean something on the connection of those around them. */
const BOUND = /^(watch|wait|waitaof|asking)$/;

const UNQUEUEABLE = /^(select|auth|hello|unwatch)$/;

/** Gives typed commands the state that one connection would, on any topology. */
export class Session {
  client: Client;
  database: string | undefined;
  /** Commands since MULTI. They wait here, since their keys decide which node runs them. */
  private transaction: { commands: Word[][]; hasError: boolean } | undefined;
  private readonly own = new OwnConnection();
  /** Whether every command goes to one server. */
  private readonly isDirect: boolean;
  /** Whether they go on the prompt's own connection. Until then they are routed as usual. */
  private isPinned: boolean;
  private pinnedTo: string | undefined;

  constructor(
    private readonly first: Client,
    private readonly target: Target,
    private readonly flags: RunFlags,
    private readonly catalog: Catalog,
  ) {
    this.client = first;
    const isSingle = first.mode === 'standalone' || first.mode === 'sentinel';
    this.isDirect = !flags.all && !flags.role && (isSingle || flags.node !== undefined);
    this.isPinned = this.isDirect && first.mode === 'standalone';
  }

  get inTransaction(): boolean {
    return this.transaction !== undefined;
  }

  async send(words: Word[], signal: AbortSignal): Promise<Answer> {
    const name = nameOf(words);
    const isForEach = this.flags.all ?? this.flags.role;
    const reply = isForEach ? undefined : await this.withState(name, words, signal);
    if (reply !== undefined) return { reply };
    return send(this.client.with({ binary: true, signal }), this.flags, words);
  }

  /** To a node by its name, or to `all`, on the client's shared connections. */
  async sendTo(place: string, words: Word[], signal: AbortSignal): Promise<Answer> {
    if (words.length === 0) throw new UsageError('Put a command after it, as in @all INFO.');
    if (this.transaction || this.own.settings.size > 0) {
      throw new UsageError("@ would leave this connection's transaction and settings behind.");
    }
    const flags = place.toLowerCase() === 'all' ? { all: true } : { node: place };
    return send(this.client.with({ binary: true, signal }), flags, words);
  }

  /** Lends a client with the login that was typed last, for commands that need new connections. */
  async asUser(use: (client: Client) => Promise<unknown>): Promise<unknown> {
    const login = [...this.own.settings.values()].map(loginIn).findLast(Boolean);
    if (!login) return use(this.client);
    const options = { ...this.target.options, ...login };
    return withClient({ ...this.target, options }, async (client) => {
      const user = await client.qn(['ACL', 'WHOAMI'], this.node()).catch(() => login.username);
      if (user === login.username) return use(client);
      throw new UsageError('The address has its own login, which AUTH cannot replace here.');
    });
  }

  async close(): Promise<void> {
    this.own.release();
    await this.replaceClient(this.first);
  }

  /** Nothing, for a command that needs no state. */
  private async withState(
    name: string,
    words: Word[],
    signal: AbortSignal,
  ): Promise<Reply | undefined> {
    if (/^(multi|exec|discard|reset|unwatch)$/.test(name) && words.length > 1) {
      throw new ReplyError(`ERR wrong number of arguments for '${name}' command`);
    }
    if (name === 'reset') return this.reset();
    if (name === 'exec' || name === 'discard') return this.finish(name, signal);
    if (this.transaction) return this.enqueue(name, words);
    if (name === 'multi') {
      this.transaction = { commands: [], hasError: false };
      return 'OK';
    }
    if (name === 'unwatch') return this.unwatch(signal);
    if (name === 'watch') return this.watch(words, signal);
    if (!this.isDirect) return name === 'select' ? this.selectEverywhere(words, signal) : undefined;

    const setting = SETTING.exec(words.slice(0, 2).join(' ').toLowerCase())?.[0];
    this.isPinned ||= setting !== undefined || BOUND.test(name);
    if (!this.isPinned) return undefined;
    const reply = await this.own.send(this.client, this.node(), signal, words);
    if (setting && (name !== 'hello' || words.length > 1)) {
      // Moved to the end, so that they are repeated in the order in which they took effect.
      const key = name === 'hello' ? `hello ${words.length}` : setting;
      this.own.settings.delete(key);
      this.own.settings.set(key, words);
    }
    if (name === 'select') this.database = String(words[1]);
    return reply;
  }

  /** The one server. After a failover it is another, and the old connection is of no use. */
  private node(): { name: string } {
    const name = this.flags.node ?? this.client.nodeFor('').name;
    if (name !== this.pinnedTo) this.own.release();
    return { name: (this.pinnedTo = name) };
  }

  private async enqueue(name: string, words: Word[]): Promise<Reply> {
    const transaction = this.transaction!;
    if (name === 'multi') throw new ReplyError('ERR MULTI calls can not be nested');
    if (name === 'watch') throw new ReplyError('ERR WATCH inside MULTI is not allowed');
    const objection =
      UNQUEUEABLE.test(name) || isListening(words)
        ? new UsageError(`${name.toUpperCase()} cannot be part of a transaction.`)
        : await this.catalog.objectionTo(words);
    transaction.hasError ||= objection !== undefined;
    if (objection) throw objection;
    transaction.commands.push(words);
    return 'QUEUED';
  }

  private async finish(name: string, signal: AbortSignal): Promise<Reply> {
    const { transaction } = this;
    if (!transaction) throw new ReplyError(`ERR ${name.toUpperCase()} without MULTI`);
    this.transaction = undefined;
    try {
      if (name === 'discard') return 'OK';
      if (transaction.hasError) {
        throw new ReplyError('EXECABORT Transaction discarded because of previous errors.');
      }
      return await this.commit(transaction.commands, signal);
    } catch (error) {
      if (error instanceof SlotwiseError && error.code === 'CONFLICT') return null;
      throw error;
    } finally {
      await this.unwatch(signal);
    }
  }

  private async commit(commands: Word[][], signal: AbortSignal): Promise<Reply[]> {
    const { client, own } = this;
    const place = this.isDirect ? this.node() : '';
    if (own.watch === 'lost') {
      throw new Error('The connection that watched the keys was lost, so nothing was run.');
    }
    if (!this.isDirect && own.watch === 'none') {
      return client.with({ binary: true, signal }).transaction(commands);
    }
    return own.use(client, place, signal, (connection) => connection.transaction(commands));
  }

  private async watch(words: Word[], signal: AbortSignal): Promise<Reply> {
    const { own, isDirect } = this;
    if (words.length < 2) throw new ReplyError("ERR wrong number of arguments for 'watch' command");
    this.isPinned = isDirect;
    try {
      const reply = await own.send(this.client, isDirect ? this.node() : words[1]!, signal, words);
      if (own.watch === 'none') own.watch = 'held';
      return reply;
    } finally {
      if (!isDirect && own.watch === 'none') own.release();
    }
  }

  private async unwatch(signal: AbortSignal): Promise<Reply> {
    const { own } = this;
    if (own.watch === 'held' && this.isDirect) {
      await own.send(this.client, this.node(), signal, ['UNWATCH']).catch(() => own.release());
    } else if (own.watch !== 'none') own.release();
    own.watch = 'none';
    return 'OK';
  }

  private async reset(): Promise<Reply> {
    await this.close();
    this.own.settings.clear();
    this.own.watch = 'none';
    this.transaction = this.database = undefined;
    return 'RESET';
  }

  /** Several nodes have no one connection to switch, so a new client takes over. */
  private async selectEverywhere(words: Word[], signal: AbortSignal): Promise<Reply> {
    const database = String(words[1]);
    if (words.length !== 2 || !/^\d{1,9}$/.test(database)) {
      throw new UsageError('SELECT takes the number of a database.');
    }
    // Asked first, so that a refusal comes in the server's own words.
    await this.client.with({ signal }).withConnection('', (connection) => connection.q(words));
    const options = { ...this.target.options, database: Number(database) };
    const next = openTarget({ ...this.target, options });
    try {
      for (const { reply } of await next.with({ signal }).qa(['CLIENT', 'INFO'])) {
        if (reply instanceof Error) throw reply;
        if (typeof reply === 'string' && reply.includes(` db=${Number(database)} `)) continue;
        throw new UsageError('An address names its own database, which SELECT cannot change.');
      }
    } catch (error) {
      await next.close({ timeout: 0 });
      throw error;
    }
    this.own.release();
    await this.replaceClient(next);
    this.database = database;
    return 'OK';
  }

  private async replaceClient(next: Client): Promise<void> {
    const old = this.client;
    this.client = next;
    if (old !== this.first) await old.close({ timeout: 0 });
  }
}
