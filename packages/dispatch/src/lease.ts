import { SlotwiseError } from '@slotwise/core-protocol';
import type { Connection, LeaseWaiter, Node } from '@slotwise/pool';
import { Lane, type Pin } from './order/lane.ts';
import type { Router } from './routing/router.ts';
import { poolExhausted, unreachable } from './time/failures.ts';
import type { Operation } from './time/operation.ts';

const NO_NODE_DELAY_MS = 50;

/** A connection in one caller's hands. What the server turns away on it is never sent again. */
export class Lease implements Pin {
  readonly lane: Lane;
  /** Whether the server turned a command away. */
  wasRefused = false;
  /** The node that the last refusal, an ASK, named. */
  askedFor: Node | undefined;
  /** Whether a MULTI is open, in which a second send would be queued as a second command. */
  inMulti = false;

  private constructor(
    readonly node: Node,
    readonly connection: Connection,
    /** The slot that it was leased for, unless the caller chose the node. */
    readonly slot: number | undefined,
    /** Whether the pool was exhausted when it was asked for. */
    readonly wasAwaited: boolean,
  ) {
    this.lane = new Lane('ordered', slot ?? -1, node, this);
  }

  /** Leases a connection to the node, or else to the slot's owner. */
  static async acquire(
    router: Router,
    operation: Operation,
    slot?: number,
    chosen?: Node,
  ): Promise<Lease> {
    for (;;) {
      const node = chosen ?? router.nodeFor(slot!, 'primary');
      if (operation.settings.failFast && node?.isResponsive === false) throw unreachable(node);
      operation.obstacle = () => node?.failure;
      const isExhausted = node?.leases.isExhausted ?? false;
      const connection =
        (chosen ?? node?.isWorthLeasing) && (await waitForConnection(node!, operation));
      if (connection) {
        operation.obstacle = () => connection.failure;
        return new Lease(node!, connection, slot, isExhausted);
      }
      if (chosen) throw new SlotwiseError('CONNECTION_LOST', `${chosen.name} is gone.`);
      router.suspect?.(undefined);
      await operation.sleep(NO_NODE_DELAY_MS);
    }
  }

  noteRefusal(askedFor?: Node): undefined {
    this.wasRefused = true;
    this.askedFor = askedFor;
  }

  /** A connection that is not clean is closed, since the next caller would inherit its state. */
  release(isClean: boolean): void {
    this.node.leases.release(this.connection, isClean);
  }
}

async function waitForConnection(node: Node, operation: Operation) {
  const { timeoutError } = operation;
  operation.timeoutError = () => poolExhausted(node);
  let waiter!: LeaseWaiter;
  const granted = new Promise<Connection | undefined>((resolve) => (waiter = resolve));
  node.leases.acquire(waiter);
  try {
    return await operation.wait(granted);
  } catch (error) {
    node.leases.cancel(waiter);
    void granted.then((connection) => connection && node.leases.release(connection, true));
    throw error;
  } finally {
    operation.timeoutError = timeoutError;
  }
}
