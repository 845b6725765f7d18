import { encode, type Command, type Reply, type SlotwiseError } from '@slotwise/core-protocol';
import { clock } from './clock.ts';
import { redialDelay } from './backoff.ts';
import type { Endpoint } from './endpoint.ts';
import { openLink } from './handshake.ts';
import type { Link } from './link.ts';

interface SteadyLinkListener {
  /** A new link is open, with none of the last one's state. */
  onOpen(link: Link): void;
  /** A reply or a push, with Buffers for strings. Answers to the link's own PINGs are left out. */
  onFrame(frame: Reply): void;
  /** The link ended or a dial failed; another dial follows. */
  onDown(error: Error): void;
}

const TICK_MS = 500;
const TICKS_UNTIL_PING = 2;
const TICKS_UNTIL_DEAD = 6;

/** A link for listening: it redials until closed, and pings so that a silent death is noticed. */
export class SteadyLink {
  link: Link | undefined;
  private readonly closing = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private failures = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly listener: SteadyLinkListener,
  ) {
    this.dial();
  }

  send(command: Command): void {
    this.link?.socket.write(encode(command));
  }

  close(): void {
    this.closing.abort();
    clock.clearTimeout(this.timer);
    this.link?.destroy(new Error('closed'));
  }

  private dial(): void {
    openLink(this.endpoint, this.closing.signal).then(
      (link) => this.adopt(link),
      (error: SlotwiseError) => this.redial(error),
    );
  }

  private adopt(link: Link): void {
    if (this.closing.signal.aborted) return link.destroy(new Error('closed'));
    if (link.closedBy) return this.redial(link.closedBy);
    this.link = link;
    link.parser.binary = true;
    let pings = 0;
    const onFrame = (frame: Reply) => this.listener.onFrame(frame);
    link.listener = {
      onReply: (reply) => (pings > 0 && answersPing(reply) ? void pings-- : onFrame(reply)),
      onPush: onFrame,
      onClose: (error) => this.redial(error),
    };
    let reads = link.reads;
    let quietTicks = 0;
    this.timer = clock.setInterval(() => {
      this.failures = 0;
      quietTicks = link.reads === reads ? quietTicks + 1 : 0;
      reads = link.reads;
      if (quietTicks === TICKS_UNTIL_DEAD) link.destroy(new Error('the connection went silent'));
      else if (quietTicks === TICKS_UNTIL_PING) {
        pings++;
        this.send(['PING']);
      }
    }, TICK_MS);
    this.listener.onOpen(link);
  }

  private redial(error: Error): void {
    this.link = undefined;
    clock.clearTimeout(this.timer);
    if (this.closing.signal.aborted) return;
    this.timer = clock.setTimeout(() => this.dial(), redialDelay(this.failures++));
    this.listener.onDown(error);
  }
}

/** PONG, the form it takes for a RESP2 subscriber, or an ACL's refusal of PING. */
function answersPing(reply: Reply): boolean {
  if (reply instanceof Error) return reply.message.includes("'ping'");
  return reply === 'PONG' || (Array.isArray(reply) && (reply[0] as Buffer).toString() === 'pong');
}
