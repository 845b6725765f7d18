import { textOf } from './arguments.ts';
import type { Encoder } from './encoder.ts';
import { ReplyError } from './errors.ts';
import type { Argument, Reply } from './types.ts';

/** A refusal that comes later than this after the command began has interrupted its wait. */
const AT_ONCE_MS = 100;

/** An argument that means "from now on", and the stream that it is about. */
interface Moving {
  at: number;
  keyAt: number;
}

/**
 * Fixes what `$` meant when a blocking read first arrived. Sent again as it is, the read would skip
 * whatever was added in between. So each stream's last entry is asked for in the same write.
 */
export class Anchor {
  isSet = false;
  /** What each reply before the command's own answers. Nothing, for an ASKING. */
  private awaited: (Moving | undefined)[] = [];
  private readonly ids = new Map<number, string>();
  private beganAt: number | undefined;

  /** Without any moving argument that it can fix, the anchor is never set. */
  constructor(
    private readonly command: Argument[],
    private readonly moving: readonly Moving[],
  ) {}

  /** Encodes the questions, and returns how many replies they ask for. */
  encode(encoder: Encoder, isAsking: boolean, now: number): number {
    this.awaited = [];
    this.beganAt = this.moving.length === 0 ? now : undefined;
    if (this.isSet) {
      for (const [at, id] of this.ids) this.command[at] = id;
      return 0;
    }
    this.ids.clear();
    for (const each of this.moving) {
      if (isAsking) encoder.add(['ASKING']);
      encoder.add(['XREVRANGE', this.command[each.keyAt]!, '+', '-', 'COUNT', 1]);
      this.awaited.push(...(isAsking ? [undefined, each] : [each]));
    }
    return this.awaited.reverse().length;
  }

  receive(reply: Reply, now: number): void {
    const moving = this.awaited.pop();
    if (moving === undefined) return;
    this.beganAt = now;
    if (reply instanceof ReplyError || !Array.isArray(reply)) return;
    const last = (reply[0] as Argument[] | undefined)?.[0];
    // `+` asks for the last entry, and waits like `$` only if there is none.
    const isLast = textOf(this.command[moving.at]!) === '+';
    this.ids.set(moving.at, last === undefined ? '0-0' : isLast ? '+' : textOf(last));
    this.isSet = this.ids.size === this.moving.length;
  }

  /** Whether a refusal now may have come after entries that a second try would skip. */
  mayHaveMissed(now: number): boolean {
    return !this.isSet && this.beganAt !== undefined && now - this.beganAt > AT_ONCE_MS;
  }
}
