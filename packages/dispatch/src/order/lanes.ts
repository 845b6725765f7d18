import { keySlot, SLOT_COUNT } from '@slotwise/core-protocol';
import { MAX_CONNECTIONS, type Connection, type Node, type Queue } from '@slotwise/pool';
import type { Router } from '../routing/router.ts';
import type { KeyGuard } from './key-guard.ts';
import type { Request } from '../requests/request.ts';
import type { ScriptGuard } from './script-guard.ts';

type LaneKind =
  /** Its requests run in call order, so it sticks to one connection while any is under way. */
  | 'ordered'
  /** Reads that may go to a replica. */
  | 'replica'
  /** Commands that each lease a connection. */
  | 'blocking';

/** The leased connection that a lane is bound to. */
export interface Pin {
  readonly connection: Connection;
  readonly inMulti: boolean;
  noteRefusal(askedFor?: Node): undefined;
}

/** The requests of one slot, or of one node, that share an order and a retry delay. */
export class Lane {
  /** Requests on a connection, written or not. */
  pending = 0;
  connection: Connection | undefined = undefined;
  /** Whether the pending requests follow an ASK. */
  isAsking = false;
  guard: KeyGuard | undefined = undefined;
  scripts: ScriptGuard | undefined = undefined;
  /** Requests that cannot go yet. While this exists, new ones join it. */
  held: Queue<Request> | undefined = undefined;
  /** A request came back, so nothing is written until all pending ones are accounted for. */
  isDisturbed = false;
  /**
   * After a refusal or a change of node, one request goes alone until it is accepted. Of several,
   * a node that is just changing its mind could refuse the first and run the rest.
   */
  isProbing = false;
  /** The refusal that disturbed it spares reads, so those behind it have run too early. */
  refusesWrites = false;
  /** Sending can hand a request straight back, which must not start a pump inside the pump. */
  pump: 'idle' | 'running' | 'due-again' = 'idle';
  /** Rounds of refusals since the last success. */
  setbacks = 0;
  delay: NodeJS.Timeout | undefined = undefined;

  constructor(
    readonly kind: LaneKind,
    public slot: number,
    /** Picks among a node's shared connections. */
    public stripe: number,
    /** The node, if the caller chose it. Redirects are then not followed. */
    readonly node?: Node,
    /** Whether a cluster replica may answer its reads, in place of redirecting them. */
    readonly allowsReplica = kind === 'replica' || node !== undefined,
    readonly lease?: Pin,
  ) {}
}

/** Hands out lanes, making each when it is first needed. */
export class Lanes {
  private readonly ordered: (Lane | undefined)[];
  private readonly others = { replica: new Map<number, Lane>(), blocking: new Map<number, Lane>() };
  private readonly spare: Lane[] = [];
  private readonly byNode = new WeakMap<Node, Lane>();
  private readonly isCluster: boolean;
  private replicaTurn = 0;

  constructor(private readonly router: Router) {
    this.isCluster = router.mode === 'cluster';
    this.ordered = new Array<Lane | undefined>(this.isCluster ? SLOT_COUNT : 0).fill(undefined);
  }

  /** The request's lane. If its keys belong to several, the rest are put in its `span`. */
  ofSlot(slot: number, request: Request): Lane {
    const { settings: view } = request;
    if (request.block !== undefined) return this.unordered('blocking', slot);
    if (view.readFrom !== 'primary' && request.isReadOnly) return this.unordered('replica', slot);
    if (this.isCluster) return (this.ordered[slot] ??= this.spareFor(slot));

    // Elsewhere a slot is a whole server, so keys are spread over its connections by their hash.
    const stripes = this.router.nodeFor(slot, 'primary')?.shared.length ?? 1;
    if (stripes === 1 || request.keys === undefined) return this.striped(slot, 0);
    const lanes = new Set(request.keyList.map((key) => this.striped(slot, keySlot(key) % stripes)));
    if (lanes.size > 1) request.span = [...lanes];
    return lanes.values().next().value!;
  }

  ofNode(node: Node, request: Request): Lane {
    if (request.block !== undefined) return new Lane('blocking', -1, 0, node);
    let lane = this.byNode.get(node);
    if (!lane) this.byNode.set(node, (lane = new Lane('ordered', -1, 0, node)));
    return lane;
  }

  /** Reusing the few lanes that are busy at a time keeps them in the CPU's cache; 16,384 are not. */
  release(lane: Lane): void {
    if (!this.isCluster || this.ordered[lane.slot] !== lane) return;
    this.ordered[lane.slot] = lane.connection = undefined;
    this.spare.push(lane);
  }

  private spareFor(slot: number): Lane {
    const lane = this.spare.pop() ?? new Lane('ordered', slot, slot);
    lane.slot = lane.stripe = slot;
    return lane;
  }

  private striped(slot: number, stripe: number): Lane {
    return (this.ordered[slot * MAX_CONNECTIONS + stripe] ??= new Lane('ordered', slot, stripe));
  }

  private unordered(kind: 'replica' | 'blocking', slot: number): Lane {
    const stripe = this.isCluster ? slot : this.replicaTurn++ % MAX_CONNECTIONS;
    const id = this.isCluster ? slot : slot * MAX_CONNECTIONS + stripe;
    let lane = this.others[kind].get(id);
    if (!lane) this.others[kind].set(id, (lane = new Lane(kind, slot, stripe)));
    return lane;
  }
}
