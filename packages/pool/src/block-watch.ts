import { isForbidden, type Command, type Reply } from '@slotwise/core-protocol';
import { clock } from './clock.ts';
import type { Connection } from './connection.ts';
import type { Job } from './job.ts';
import type { Link } from './link.ts';

const TICK_MS = 1000;
const ANSWER_MS = 2000;
/** One could be a reply that is on its way. */
const STRIKES = 2;
/** A server that greets a new link this soon was not the reason for the old one's silence. */
const PROMPT_MS = 500;

/** What is known of one blocked command. */
interface Block {
  readonly job: Job;
  readonly reads: number;
  /**
   * Whether its absence from the server's list counts. Behind a proxy, ids may be another process's,
   * so it must have been listed once, or a shared link must have ended since it began.
   */
  isInDoubt: boolean;
  /** Whether the path of a shared link has died since it began. */
  isCutOff: boolean;
  strikes: number;
}

/**
 * A blocked command rightly hears nothing, so its link cannot tell that it has died. This asks the
 * server, on a shared connection, whether it still has the command waiting.
 */
export class BlockWatch {
  private timer: NodeJS.Timeout | undefined;
  private blocks = new Map<Connection, Block>();
  private isAsking = false;
  private silentDeathAt = -Infinity;
  private readonly forbidding = new WeakSet<Link>();

  constructor(
    private readonly leased: ReadonlySet<Connection>,
    private readonly shared: Connection,
    private readonly call: (command: Command, timeout: number) => Promise<Reply>,
  ) {}

  /** Runs for as long as any connection is leased. */
  start(): void {
    this.timer ??= clock.setInterval(() => this.tick(), TICK_MS).unref();
  }

  stop(): void {
    clock.clearInterval(this.timer);
    this.timer = undefined;
    this.blocks.clear();
  }

  noteSharedClosed(link: Link): void {
    if (link.diedSilently) this.silentDeathAt = clock.now();
    for (const block of this.blocks.values()) block.isInDoubt = true;
  }

  noteSharedOpened(): void {
    if (clock.now() - this.silentDeathAt > PROMPT_MS) return;
    for (const block of this.blocks.values()) block.isCutOff = true;
  }

  private tick(): void {
    if (this.leased.size === 0) return this.stop();
    const earlier = this.blocks;
    const lasting: [Connection, Block][] = [];
    this.blocks = new Map();
    for (const connection of this.leased) {
      const job = connection.inFlight.peek();
      if (!job?.blocking) continue;
      const { reads } = connection.link!;
      let block = earlier.get(connection);
      if (block?.job === job && block.reads === reads) lasting.push([connection, block]);
      else block = { job, reads, isInDoubt: false, isCutOff: false, strikes: 0 };
      this.blocks.set(connection, block);
    }
    if (lasting.length > 0 && !this.isAsking) void this.check(lasting);
  }

  private async check(lasting: [Connection, Block][]): Promise<void> {
    this.isAsking = true;
    const list = await this.list(lasting.flatMap(([{ link }]) => link!.id ?? [])).catch(() => null);
    this.isAsking = false;
    if (list === null) return;
    for (const [connection, block] of lasting) {
      if (connection.inFlight.peek() !== block.job || connection.link!.reads !== block.reads)
        continue;
      const flags = list?.get(connection.link!.id);
      block.isInDoubt ||= flags !== undefined;
      const isGone = list ? block.isInDoubt && !flags?.includes('b') : block.isCutOff;
      block.strikes = isGone ? block.strikes + 1 : 0;
      if (block.strikes >= STRIKES)
        connection.drop('the server no longer had its blocking command');
    }
  }

  /** Each client's flags by its id. Nothing, if the server will not say; a PING then tries the path. */
  private async list(ids: number[]): Promise<Map<number | undefined, string> | undefined> {
    const { link } = this.shared;
    if (ids.length === 0 || (link && this.forbidding.has(link)))
      return void (await this.call(['PING'], ANSWER_MS));
    try {
      const text = (await this.call(['CLIENT', 'LIST', 'ID', ...ids], ANSWER_MS)) as string;
      const rows = text.matchAll(/^id=(\d+) .*? flags=(\w+)/gm);
      return new Map(Array.from(rows, ([, id, flags]) => [Number(id), flags!]));
    } catch (error) {
      if (!link || !isForbidden(error)) throw error;
      return void this.forbidding.add(link);
    }
  }
}
