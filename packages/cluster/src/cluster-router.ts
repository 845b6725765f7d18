import {
  chooseReader,
  Refresher,
  type Operation,
  type ReadFrom,
  type Router,
  type RouterHost,
} from '@slotwise/dispatch';
import { keySlot, SLOT_COUNT, type Key, type Redirect } from '@slotwise/core-protocol';
import { anyReady, clock, type AddressMapper, type Endpoint, type Node } from '@slotwise/pool';
import { Members } from './members.ts';
import { askSeeds } from './seeds.ts';
import { coverageOf, parseAnnounced, parseSlotMap, type SlotRange } from './slot-map.ts';
import { SuccessionWatch } from './succession.ts';
import { Topology } from './topology.ts';

/** Short, since a frozen node must not hold up the refresh that finds its successor. */
const FIRST_ANSWER_MS = 1000;
const LONGEST_ANSWER_MS = 5000;
/** How long after an ASK the slot's reads stay on its primary. */
const MOVING_MS = 5000;
/** Every so many failed refreshes in a row, the seeds are asked in place of a known node. */
const SEED_TURN = 3;

export class ClusterRouter implements Router {
  readonly mode = 'cluster';
  private topology = new Topology();
  private readonly members: Members;
  private readonly refresher = new Refresher((preferred) => this.tryRefresh(preferred));
  private readonly succession = new SuccessionWatch(
    () => this.topology.shards.values(),
    (node) => this.refresher.hurry(node),
  );
  private readonly closing = new AbortController();
  /** The seed that answered, whose TLS settings and credentials new nodes get. */
  private seed: Endpoint;
  /** MOVEDs since the running refresh began. They are newer than its answer. */
  private readonly patches = new Map<number, Node>();
  /** The node whose map was last put aside for a second opinion. */
  private doubted: Node | undefined;
  private readonly movingUntil = new Map<number, number>();
  private failures = 0;
  private refreshTurn = Math.floor(Math.random() * 1000);
  private keylessTurn = 0;

  constructor(
    private readonly host: RouterHost,
    private readonly seeds: readonly Endpoint[],
    mapAddress: AddressMapper | undefined,
  ) {
    this.members = new Members(host, mapAddress);
    this.seed = seeds[0]!;
  }

  async start(): Promise<void> {
    const ranges = await this.readFromSeeds();
    this.adopt(new Topology(ranges));
    const advice =
      'If the cluster announces addresses that this host cannot reach, set "mapAddress".';
    await anyReady([...this.topology.shards.keys()], `No primary could be reached. ${advice}`);
    if (this.closing.signal.aborted) return;
    this.refresher.start();
    const isWhole = coverageOf(ranges) === SLOT_COUNT;
    if (!isWhole || this.nodes().some((node) => !node.isResponsive)) this.suspect();
  }

  nodes(): readonly Node[] {
    return this.topology.nodes;
  }

  slotOf(key: Key): number {
    return keySlot(key);
  }

  anySlot(): number {
    const shards = [...this.topology.shards.values()];
    const healthy = shards.filter(({ primary }) => primary.isResponsive);
    return (healthy[this.keylessTurn++ % healthy.length] ?? shards[0])?.sampleSlot ?? 0;
  }

  nodeFor(slot: number, readFrom: ReadFrom): Node | undefined {
    const shard = this.topology.owners[slot];
    if (shard === undefined) return undefined;
    return readFrom === 'primary' || this.isMoving(slot)
      ? shard.primary
      : chooseReader(shard.primary, shard.replicas, readFrom);
  }

  refresh(operation: Operation): Promise<void> {
    return this.refresher.fresh(operation);
  }

  suspect(): void {
    if (this.closing.signal.aborted) return;
    this.refresher.request();
    this.succession.start();
  }

  redirect({ kind, slot, address }: Redirect, from: Node): Node | undefined {
    const announced = parseAnnounced(address);
    let node;
    try {
      node = announced && this.members.resolve(announced, this.members.hostOf(from), this.seed);
    } catch (err) {
      this.host.logger?.error({ err }, 'cannot follow a redirect');
    }
    if (!node || kind === 'MOVED') this.refresher.request();
    if (!node) return undefined;
    if (!this.topology.shards.has(node)) this.members.keepAsGuest(node);
    if (kind === 'ASK') this.movingUntil.set(slot, clock.now() + MOVING_MS);
    else {
      this.topology.patch(slot, node);
      this.patches.set(slot, node);
      if (node.role === 'replica') this.refresher.hurry(node);
    }
    return node;
  }

  close(): void {
    this.closing.abort();
    this.refresher.stop();
    this.succession.stop();
  }

  /** A replica is not told that its slot is moving, and takes a key that has left for absent. */
  private isMoving(slot: number): boolean {
    const until = this.movingUntil.get(slot);
    if (until !== undefined && until < clock.now()) this.movingUntil.delete(slot);
    return until !== undefined;
  }

  private async tryRefresh(preferred: Node | undefined): Promise<boolean> {
    const timeout = Math.min(FIRST_ANSWER_MS * (this.failures + 1), LONGEST_ANSWER_MS);
    const informants = this.informants();
    const isSeedTurn = this.failures % SEED_TURN === SEED_TURN - 1;
    const node =
      preferred ?? (isSeedTurn ? undefined : informants[this.refreshTurn++ % informants.length]);
    this.patches.clear();
    try {
      const ranges = await (node ? this.readFromNode(node, timeout) : this.readFromSeeds(timeout));
      if (this.closing.signal.aborted) return false;
      if (ranges.length === 0) throw new Error('The slot map is empty.');
      this.failures = 0;
      const next = new Topology(ranges);
      for (const [slot, owner] of this.patches) next.patch(slot, owner);
      const isUnconfirmed =
        (this.doubted ?? node) === node && informants.some((each) => each !== node);
      if (node && isUnconfirmed && next.isWorseThan(this.topology)) {
        this.doubted = node;
        return false;
      }
      this.adopt(next);
      if ([...next.shards.keys()].some((primary) => !primary.isResponsive)) this.suspect();
      return true;
    } catch (err) {
      this.failures++;
      this.host.logger?.debug({ node: node?.name, err }, 'cannot refresh the slot map');
      return false;
    }
  }

  /** Nodes that are connected; those not dialled yet only when these give no usable map. */
  private informants(): Node[] {
    const healthy = this.nodes().filter((node) => node.isResponsive);
    const connected = healthy.filter(({ state }) => state === 'up');
    return connected.length > 0 && this.failures === 0 && !this.doubted ? connected : healthy;
  }

  private async readFromNode(node: Node, timeout: number): Promise<SlotRange<Node>[]> {
    const ranges = parseSlotMap(await node.call(['CLUSTER', 'SLOTS'], timeout));
    return this.resolve(ranges, this.members.hostOf(node));
  }

  private async readFromSeeds(timeout?: number): Promise<SlotRange<Node>[]> {
    const { seed, ranges } = await askSeeds(this.seeds, this.closing.signal, timeout);
    this.seed = seed;
    return this.resolve(ranges, 'host' in seed.location ? seed.location.host : 'localhost');
  }

  private resolve(ranges: SlotRange[], answeringHost: string): SlotRange<Node>[] {
    const resolve = (member: SlotRange['primary']) =>
      this.members.resolve(member, answeringHost, this.seed);
    return ranges.map((range) => ({
      ...range,
      primary: resolve(range.primary),
      replicas: range.replicas.map(resolve),
    }));
  }

  private adopt(next: Topology): void {
    const previous = this.topology;
    this.topology = next;
    this.doubted = undefined;
    for (const node of next.nodes) node.role = next.shards.has(node) ? 'primary' : 'replica';
    for (const primary of next.shards.keys()) primary.connect();
    if (next.differsFrom(previous)) this.host.topologyChanged();

    // Only now is it known that what was written to a silent primary will get no useful answer.
    for (const node of previous.shards.keys()) {
      if (!next.shards.has(node) && !node.isResponsive) node.reset('another node took its place');
    }
    this.members.retireAllBut(new Set([...next.nodes, ...this.patches.values()]));
  }
}
