import { ReplyError, SlotwiseError, type Encoder, type Reply } from '@slotwise/core-protocol';
import { Request } from '@slotwise/dispatch';
import { clock, type Link } from '@slotwise/pool';

const TRACKING = ['CLIENT', 'TRACKING', 'ON', 'OPTIN'];
const CACHING = ['CLIENT', 'CACHING', 'YES'];

/** The links on which CLIENT TRACKING is on. */
export const tracking = new WeakSet<Link>();

export function needsResp3(): SlotwiseError {
  const message =
    'The cache needs RESP3, and this connection speaks RESP2. Use protocol 3, or leave out "cache".';
  return new SlotwiseError('UNSUPPORTED', message);
}

/** A read that asks the server to report when its keys change. */
export class Fill extends Request {
  /** Whether the server agreed to that, in the last attempt. */
  isTracked = false;
  /** When the first key expires. The server may be slow to notice that by itself. */
  keysExpireAt = Infinity;
  private sentAt = 0;
  private objection: SlotwiseError | undefined;

  override encode(encoder: Encoder, link: Link): number {
    this.objection = link.protocol === 2 ? needsResp3() : undefined;
    // ASKING and CACHING each cover only the next command, and a moving key is not worth keeping.
    this.isTracked = this.asked === undefined && !this.objection;
    if (!this.isTracked) return super.encode(encoder, link);
    this.sentAt = clock.now();
    this.keysExpireAt = Infinity;
    const preamble = this.keyList.map((key) => ['PTTL', key]);
    if (!tracking.has(link)) preamble.push(TRACKING);
    tracking.add(link);
    for (const command of [...preamble, CACHING]) encoder.add(command);
    return preamble.length + 1 + super.encode(encoder, link);
  }

  /** In a block with other calls, it is a plain read, and its reply is not kept. */
  override encodeInBlock(encoder: Encoder, taught: Set<string>): number {
    this.isTracked = false;
    this.objection = undefined;
    return super.encodeInBlock(encoder, taught);
  }

  override receive(reply: Reply): void {
    if (this.owed === 0) return super.receive(reply);
    if (typeof reply === 'number' || typeof reply === 'bigint') {
      if (reply >= 0) this.keysExpireAt = Math.min(this.keysExpireAt, this.sentAt + Number(reply));
    } else if (reply instanceof ReplyError && this.isTracked) this.noteError(reply);
  }

  override succeed(reply: Reply): void {
    if (this.objection) this.fail(this.objection);
    else super.succeed(reply);
  }

  private noteError(cause: ReplyError): void {
    if (this.owed === 1) {
      this.isTracked = false;
      tracking.delete(this.link!);
    }
    if (/^(NOPERM .*'client|ERR unknown)/i.test(cause.message)) {
      const message = `The cache needs CLIENT TRACKING and CLIENT CACHING: ${cause.message}`;
      this.objection ??= new SlotwiseError('UNSUPPORTED', message, { cause });
    }
  }
}
