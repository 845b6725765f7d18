import {
  labelOf,
  messageOf,
  ReplyError,
  SlotwiseError,
  textOf,
  type Argument,
  type BlockTime,
  type Encoder,
  type Key,
  type Reply,
  type Spec,
} from '@slotwise/core-protocol';
import type { Budget, Connection, Job, Link, Node } from '@slotwise/pool';
import type { Lane } from '../order/lanes.ts';
import type { ReadFrom } from '../routing/router.ts';
import type { DeadlineList, Timed } from '../time/deadlines.ts';
import { aborted, closed } from '../time/failures.ts';
import type { Bounds, Work } from '../time/supervisor.ts';
import type { Shorthand } from './shorthand.ts';

/** The settings of a call that the kernel acts on. */
export interface CallSettings extends Bounds {
  readonly readFrom: ReadFrom;
  readonly idempotent: boolean;
  readonly binary: boolean;
  readonly bigint: boolean;
}

/** Turns the server's reply into the caller's. A method's type, so that settings may be richer. */
export type Shape<Settings> = { of(reply: Reply, settings: Settings): unknown }['of'];

/** Takes a result. A batch shares one of these, so it also gets the member's index. */
export type Sink = (result: unknown, index: number) => void;

/** Decides what becomes of a request at each turn of its way. */
export interface Carrier {
  write(request: Request, encoder: Encoder, link: Link, now: number): number;
  onAnswer(request: Request, reply: Reply): void;
  onTakenBack(request: Request, error: SlotwiseError | undefined): void;
  onLost(request: Request, error: SlotwiseError): void;
  onExpired(request: Request): void;
  onSettled(request: Request): void;
}

type Stage =
  | 'new'
  /** In a waiting room, not routed yet. */
  | 'waiting'
  /** In its lane. */
  | 'held'
  /** Waiting for a leased connection. */
  | 'leasing'
  /** In a connection, not written. */
  | 'queued'
  | 'written';

/** A sink that calls `finish` with all results, once it has that many. */
export function gather(count: number, finish: (results: unknown[]) => void): Sink {
  const results = new Array<unknown>(count).fill(undefined);
  let missing = count;
  if (count === 0) finish(results);
  return (result, index) => {
    results[index] = result;
    if (--missing === 0) finish(results);
  };
}

/** One call on its way: a command, a batch member, a part of a split command, or a transaction. */
export class Request<Settings extends CallSettings = CallSettings> implements Job, Work {
  spec: Spec | undefined = undefined;
  shorthand: Shorthand | undefined = undefined;
  /** Whether it goes with its body, even to a server that should know the shorthand. */
  sendsBody = false;
  block: BlockTime | undefined = undefined;
  /** As the server sees them. An array only for several keys. */
  keys: Key | Key[] | undefined = undefined;
  size = 0;

  stage: Stage = 'new';
  settled = false;
  /** The position in call order. */
  order = 0;
  attempts = 0;
  /** Whether an attempt was lost on the way, so that the command may have run. */
  mayHaveRun = false;
  /** Why the last attempt failed. */
  setback: SlotwiseError | undefined = undefined;

  deadline = 0;
  deadlines: DeadlineList | undefined = undefined;
  previous: Timed | undefined = undefined;
  next: Timed | undefined = undefined;

  budget: Budget | undefined = undefined;
  lane: Lane | undefined = undefined;
  /** Every lane that its keys belong to, if that is more than one. */
  span: Lane[] | undefined = undefined;
  /** The node that an ASK named for the next attempt. */
  asked: Node | undefined = undefined;
  /** The node that a MOVED named for the next attempt, whatever the slot map says by then. */
  movedTo: Node | undefined = undefined;
  node: Node | undefined = undefined;
  connection: Connection | undefined = undefined;
  /** Takes it out of the line that it waits in, outside its lane. */
  withdraw: (() => void) | undefined = undefined;
  /** The link that it was last written to. */
  link: Link | undefined = undefined;
  owed = 0;

  constructor(
    readonly carrier: Carrier,
    readonly settings: Settings,
    /** The request's own array, which may be rewritten until it is routed. */
    readonly command: Argument[],
    public shape: Shape<Settings> | undefined,
    public resolve: Sink,
    public reject: Sink,
    readonly index: number,
  ) {}

  get binary(): boolean {
    return this.settings.binary;
  }

  get bigint(): boolean {
    return this.settings.bigint;
  }

  get blocking(): boolean {
    return this.block !== undefined;
  }

  get isTransaction(): boolean {
    return false;
  }

  /** The check ends with an EXEC, so it has to come before a WATCH or a MULTI, never after. */
  get needsMulti(): boolean {
    const name = this.spec?.name;
    return this.isTransaction || name === 'watch' || name === 'multi';
  }

  get isReadOnly(): boolean {
    return this.spec!.readOnly;
  }

  /** Whether it may be sent again though it may have run. */
  get isRepeatable(): boolean {
    return this.spec!.isRepeatable || this.settings.idempotent;
  }

  get label(): string | undefined {
    const { spec, command } = this;
    return spec?.label ?? (command.length > 0 ? labelOf(textOf(command[0]!)) : undefined);
  }

  /** What a failure now would mean. */
  get outcome(): 'unknown' | 'not-executed' {
    return this.stage === 'written' ? 'unknown' : 'not-executed';
  }

  get keyList(): Key[] {
    const { keys } = this;
    return Array.isArray(keys) ? keys : keys === undefined ? [] : [keys];
  }

  write(encoder: Encoder, link: Link, now: number): number {
    return this.carrier.write(this, encoder, link, now);
  }

  /** Encodes the command itself, and returns how many replies that asks for. */
  encode(encoder: Encoder, link: Link): number {
    const { shorthand } = this;
    if (shorthand !== undefined && !link.shorthands.has(shorthand.id)) this.sendsBody = true;
    encoder.add(this.sendsBody ? this.inFull() : this.command);
    return 1;
  }

  inFull(): Argument[] {
    return this.shorthand?.inFull(this.command) ?? this.command;
  }

  receive(reply: Reply): void {
    if (this.owed === 0) this.carrier.onAnswer(this, reply);
  }

  takeBack(error?: SlotwiseError): void {
    this.carrier.onTakenBack(this, error);
  }

  lose(error: SlotwiseError): void {
    this.carrier.onLost(this, error);
  }

  expire(): void {
    this.carrier.onExpired(this);
  }

  abort(reason: unknown): void {
    this.fail(aborted(reason, this.outcome));
  }

  close(): void {
    this.fail(closed(this.outcome));
  }

  /** Counts the request against a budget, or fails it and returns false. */
  reserve(budget: Budget): boolean {
    if (budget.take(this.size)) {
      this.budget = budget;
      return true;
    }
    const { maxQueuedCommands, maxQueuedBytes } = budget.limits;
    const limit =
      budget.commands >= maxQueuedCommands
        ? `maxQueuedCommands (${maxQueuedCommands})`
        : `maxQueuedBytes (${maxQueuedBytes})`;
    this.fail(
      new SlotwiseError(
        'QUEUE_FULL',
        `The command does not fit within ${limit}. Slow down, or raise that option.`,
      ),
    );
    return false;
  }

  unreserve(): void {
    this.budget?.give(this.size);
    this.budget = undefined;
  }

  succeed(reply: Reply): void {
    if (this.settled) return;
    let result: unknown = reply;
    if (this.shape !== undefined) {
      try {
        result = this.shape(reply, this.settings);
      } catch (error) {
        return this.fail(error, 'executed');
      }
    }
    this.deliver(result);
  }

  deliver(result: unknown): void {
    if (this.settled) return;
    this.settled = true;
    this.carrier.onSettled(this);
    this.resolve(result, this.index);
  }

  /** `outcome` is for an error that is not the client's own, such as a user's callback threw. */
  fail(cause: unknown, outcome: 'executed' | 'not-executed' = 'not-executed'): void {
    if (this.settled) return;
    this.settled = true;
    this.carrier.onSettled(this);
    this.reject(this.describe(cause, outcome), this.index);
  }

  protected describe(cause: unknown, outcome: 'executed' | 'not-executed'): SlotwiseError {
    const code = outcome === 'executed' ? 'DECODE_FAILED' : 'INVALID_ARGUMENT';
    const error =
      cause instanceof SlotwiseError
        ? cause
        : new SlotwiseError(code, messageOf(cause), { outcome, cause });
    if (this.mayHaveRun && error.outcome === 'not-executed') error.outcome = 'unknown';
    // A failed attempt says nothing of an earlier one that was lost.
    if (this.mayHaveRun && error instanceof ReplyError) error.outcome = 'unknown';
    if (this.node) error.node = this.node.name;
    if (this.label !== undefined) error.command ??= this.label;
    return error;
  }
}
