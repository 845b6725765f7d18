import {
  protocolError,
  reasonOfAbort,
  refusalOf,
  ReplyError,
  setField,
  SlotwiseError,
  type Encoder,
  type Reply,
  type ReplyMap,
} from '@slotwise/core-protocol';
import { Group } from './group.ts';
import type { CallSettings, Request } from './request.ts';

const MULTI = ['MULTI'];
const EXEC = ['EXEC'];

function asText(reply: Reply): Reply {
  if (Buffer.isBuffer(reply)) return reply.toString();
  if (Array.isArray(reply)) return reply.map(asText);
  if (reply === null || typeof reply !== 'object' || reply instanceof Error) return reply;
  const map: ReplyMap = {};
  for (const [field, value] of Object.entries(reply)) setField(map, field, asText(value));
  return map;
}

/** A MULTI block: one request on the wire, whose members get their replies from EXEC's. */
export class Transaction<Settings extends CallSettings = CallSettings> extends Group<Settings> {
  private sent: Request<Settings>[] = [];
  private needsBytes = false;
  /** The first error before EXEC in this attempt. */
  private queueError: ReplyError | undefined;
  private multiRefused = false;

  override get binary(): boolean {
    return this.needsBytes;
  }

  override get isTransaction(): boolean {
    return true;
  }

  override get isReadOnly(): boolean {
    return false;
  }

  override get isRepeatable(): boolean {
    return this.settings.idempotent || this.sent.every((member) => member.isRepeatable);
  }

  override get label(): string {
    return 'MULTI';
  }

  /** Fixes the members that go to the server: all but those that were answered already. */
  sendable(): Request<Settings>[] {
    this.sent = this.members.filter((member) => !member.settled);
    this.needsBytes = this.sent.some((member) => member.binary);
    return this.sent;
  }

  override encode(encoder: Encoder): number {
    this.queueError = undefined;
    this.multiRefused = false;
    encoder.add(MULTI);
    // A forgotten shorthand would be refused only by EXEC, after the other members ran.
    for (const member of this.sent) encoder.add(member.inFull());
    encoder.add(EXEC);
    return this.sent.length + 2;
  }

  override receive(reply: Reply): void {
    if (this.owed === 0) return super.receive(this.verdict(reply));
    if (!(reply instanceof ReplyError) || this.owed > this.sent.length + 1) return;
    this.queueError ??= reply;
    if (this.owed === this.sent.length + 1) this.multiRefused = true;
  }

  override succeed(reply: Reply): void {
    if (this.settled) return;
    if (reply === null) {
      return this.fail(
        new SlotwiseError('CONFLICT', 'A watched key changed, so nothing was written.'),
      );
    }
    if (!Array.isArray(reply) || reply.length !== this.sent.length) {
      return this.fail(protocolError('The reply to EXEC does not match the transaction.'));
    }
    this.deliver(undefined);
    this.sent.forEach((member, index) => {
      const own = reply[index]!;
      member.node = this.node;
      member.mayHaveRun = this.mayHaveRun;
      if (own instanceof ReplyError) member.fail(own);
      else member.succeed(this.needsBytes && !member.binary ? asText(own) : own);
    });
  }

  /** What the block as a whole was answered: a refusal may hide behind EXECABORT. */
  private verdict(exec: Reply): Reply {
    const cause = this.queueError;
    if (!(exec instanceof ReplyError)) return exec;
    if (cause && this.multiRefused) {
      // Permissions changed under an open link, so the members ran one by one.
      this.link!.allowsMulti = false;
      const message = `The server refused MULTI, so the commands may have run singly: ${cause.message}`;
      this.fail(new SlotwiseError(cause.code, message, { outcome: 'unknown', cause }));
      return exec;
    }
    const hidden = cause ?? new ReplyError(reasonOfAbort(exec));
    if (refusalOf(hidden, { spec: undefined, command: EXEC, concerns: () => true })) return hidden;
    const message = cause ? `${exec.message} ${cause.message}` : exec.message;
    return new ReplyError(message, { outcome: 'not-executed', cause });
  }
}
