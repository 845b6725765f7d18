import {
  chooseReader,
  Refresher,
  type Operation,
  type ReadFrom,
  type Router,
  type RouterHost,
} from '@slotwise/dispatch';
import { isForbidden, SlotwiseError } from '@slotwise/core-protocol';
import {
  clock,
  formatLocation,
  mappedLocation,
  type AddressMapper,
  type Endpoint,
  type HostPort,
  type Location,
  type Node,
} from '@slotwise/pool';
import type { Report } from './report.ts';
import { Sentinels } from './sentinels.ts';

export interface SentinelSetup {
  seeds: readonly Endpoint[];
  name: string;
  mapAddress: AddressMapper | undefined;
  /** How to reach a data node that this sentinel announced. */
  dataEndpoint(location: Location, announced: HostPort, sentinel: Endpoint): Endpoint;
}

/** Short, so that a candidate that has frozen does not hold up news of the next. */
const ROLE_CHECK_MS = 1000;
/** Sentinels that name a replaced primary for longer than this were set up anew. */
const LAG_MS = 30_000;

export class SentinelRouter implements Router {
  readonly mode = 'sentinel';
  private readonly sentinels: Sentinels;
  private readonly refresher = new Refresher((informant) => this.tryRefresh(informant));
  private readonly members = new Map<string, Node>();
  private primary: Node | undefined;
  /** When a later election named another primary, which has yet to confirm that. */
  private deposedAt: number | undefined;
  private replicas: Node[] = [];
  private epoch = 0;
  private isClosed = false;

  constructor(
    private readonly host: RouterHost,
    private readonly setup: SentinelSetup,
  ) {
    this.sentinels = new Sentinels(setup.seeds, setup.name, setup.mapAddress, {
      onSwitch: (sentinel) => this.refresher.hurry(sentinel),
      onChange: () => this.refresher.request(),
    });
  }

  async start(): Promise<void> {
    const report = await this.sentinels.ask();
    await this.member(report.primary, report).ready();
    await this.follow(report);
    if (this.isClosed) return;
    this.refresher.start();
    // A switch may have been announced while nothing could act on it.
    this.refresher.request();
  }

  nodes(): Node[] {
    return this.primary ? [this.primary, ...this.replicas] : [];
  }

  slotOf(): number {
    return 0;
  }

  anySlot(): number {
    return 0;
  }

  nodeFor(_slot: number, readFrom: ReadFrom): Node | undefined {
    return chooseReader(
      this.deposedAt === undefined ? this.primary : undefined,
      this.replicas,
      readFrom,
    );
  }

  isDeposed(node: Node): boolean {
    return this.deposedAt !== undefined && node === this.primary;
  }

  refresh(operation: Operation): Promise<void> {
    return this.refresher.fresh(operation);
  }

  suspect(): void {
    this.refresher.request();
  }

  close(): void {
    this.isClosed = true;
    this.refresher.stop();
    this.sentinels.close();
  }

  private async tryRefresh(informant: Node | undefined): Promise<boolean> {
    try {
      await this.follow(await this.sentinels.ask(informant));
      if (!this.primary!.isResponsive) this.suspect();
      return true;
    } catch (err) {
      this.host.logger?.debug({ err }, 'cannot learn the primary from the sentinels');
      return false;
    }
  }

  private async follow(report: Report): Promise<void> {
    const { primary: current } = this;
    const primary = this.member(report.primary, report);
    if (primary !== current) {
      // An older epoch is a sentinel that lags, unless all were set up anew and ours is gone.
      if (report.epoch < this.epoch && current?.isResponsive && (await isPrimary(current))) return;
      if (current && report.epoch > this.epoch) this.depose();
      if (!(await isPrimary(primary))) {
        const message = `${report.from.name} names ${primary.name} as the primary, but that is a replica.`;
        throw new SlotwiseError('CONNECT_FAILED', message, { node: primary.name });
      }
    } else if (report.epoch <= this.epoch && clock.now() - (this.deposedAt ?? -Infinity) < LAG_MS) {
      throw new SlotwiseError('CONNECT_FAILED', `${report.from.name} still names the old primary.`);
    }
    if (this.isClosed) return;
    this.epoch = primary === current ? Math.max(this.epoch, report.epoch) : report.epoch;
    // The old primary gets no more work, not even reads, until the sentinels list it again.
    const replicas = report.replicas.map((each) => this.member(each, report));
    this.adopt(
      primary,
      replicas.filter((node) => node !== primary && node !== current),
    );
  }

  private depose(): void {
    if (this.deposedAt !== undefined || this.isClosed) return;
    this.deposedAt = clock.now();
    this.host.routesChanged();
  }

  private adopt(primary: Node, replicas: Node[]): void {
    const before = this.nodes();
    const wasDeposed = this.deposedAt !== undefined;
    const isSame = !wasDeposed && primary === this.primary && before.length === replicas.length + 1;
    this.primary = primary;
    this.deposedAt = undefined;
    this.replicas = replicas;
    primary.role = 'primary';
    if (!isSame || replicas.some((node) => !before.includes(node))) this.host.topologyChanged();
    for (const [address, node] of this.members) {
      if (node === primary || replicas.includes(node)) continue;
      this.members.delete(address);
      node.retire();
    }
  }

  private member(announced: HostPort, { from }: Report): Node {
    const location = mappedLocation(announced, this.setup.mapAddress);
    const address = formatLocation(location);
    const node =
      this.members.get(address) ??
      this.host.createNode(
        address,
        this.setup.dataEndpoint(location, announced, from.endpoint),
        'replica',
      );
    this.members.set(address, node);
    return node;
  }
}

/** Where an ACL or a rename refuses ROLE, the sentinel's word has to do. */
async function isPrimary(node: Node): Promise<boolean> {
  try {
    const role = await node.call(['ROLE'], ROLE_CHECK_MS);
    return Array.isArray(role) && role[0] === 'master';
  } catch (error) {
    if (isForbidden(error)) return true;
    throw error;
  }
}
