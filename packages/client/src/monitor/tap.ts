import { ReplyError, type Command, type Reply, type SlotwiseError } from '@slotwise/core-protocol';
import { isLasting, SteadyLink, type Node } from '@slotwise/pool';

export interface TapListener {
  onConfirmed(tap: Tap): void;
  onLine(tap: Tap, line: string): void;
  /** The link ended or a dial failed; another dial follows. */
  onDown(tap: Tap, error: Error, isLasting: boolean): void;
  onRefused(error: SlotwiseError): void;
}

const PASSING_REFUSALS = new Set(['BUSY', 'LOADING', 'MASTERDOWN']);
const MARK = 'slotwise:monitor';
const MARKED_PING = `] "PING" "${MARK}"`;

/** The server reports the pings that keep the link alive, so they are marked to be left out. */
class MarkingLink extends SteadyLink {
  override send(command: Command): void {
    super.send(command[0] === 'PING' ? ['PING', MARK] : command);
  }
}

/** One node's connection in MONITOR mode. */
export class Tap {
  state: 'opening' | 'live' | 'down' = 'opening';
  private readonly steady: SteadyLink;

  constructor(
    readonly node: Node,
    private readonly listener: TapListener,
  ) {
    this.steady = new MarkingLink(node.endpoint, {
      onOpen: () => this.steady.send(['MONITOR']),
      onFrame: (frame) => this.onFrame(frame),
      onDown: (error) => {
        this.state = 'down';
        listener.onDown(this, error, isLasting(error));
      },
    });
  }

  close(): void {
    this.steady.close();
  }

  private onFrame(frame: Reply): void {
    if (this.state === 'live') {
      const isLine = typeof frame === 'string' && !frame.endsWith(MARKED_PING);
      if (isLine) this.listener.onLine(this, frame);
    } else if (frame === 'OK') {
      this.state = 'live';
      this.listener.onConfirmed(this);
    } else if (frame instanceof ReplyError) this.onError(frame);
  }

  private onError(error: ReplyError): void {
    if (PASSING_REFUSALS.has(error.code)) return this.steady.link?.destroy(error);
    const details = { outcome: 'not-executed', node: this.node.name, command: 'MONITOR' } as const;
    this.listener.onRefused(Object.assign(error, details));
  }
}
