import { isIP } from 'node:net';
import type { Reply, SlotwiseError } from '@slotwise/core-protocol';
import {
  allFailed,
  formatLocation,
  mappedLocation,
  Node,
  SteadyLink,
  within,
  type AddressMapper,
  type Endpoint,
} from '@slotwise/pool';
import { askSentinel, type Report } from './report.ts';

/** The sentinel that leads a failover knows the new primary well before it announces the switch. */
const SWITCHES = ['+switch-master', '+failover-state-reconf-slaves'];
const OTHER_CHANGES = ['+sentinel', '+slave', '+sdown', '-sdown', '+convert-to-slave'];
/** After the first report, how long the other sentinels get to give a newer one. */
const SECOND_OPINION_MS = 100;

interface SentinelsListener {
  onSwitch(sentinel: Node): void;
  onChange(): void;
}

/** Every sentinel known so far: asked on one connection, and listened to on another. */
export class Sentinels {
  private readonly known = new Map<string, { node: Node; events: SteadyLink }>();
  private isClosed = false;

  constructor(
    private readonly seeds: readonly Endpoint[],
    private readonly name: string,
    private readonly mapAddress: AddressMapper | undefined,
    private readonly listener: SentinelsListener,
  ) {}

  /** The newest report that comes in time. That of `trusted` is enough by itself. */
  async ask(trusted?: Node): Promise<Report> {
    for (const seed of this.seeds) this.add(seed);
    const all = [...this.known.values()].map(({ node }) => node);
    const healthy = all.filter((node) => node.isResponsive);
    const asked = trusted?.isResponsive ? [trusted] : healthy.length > 0 ? healthy : all;
    const reports: Report[] = [];
    const asking = asked.map(async (node) => reports.push(await askSentinel(node, this.name)));
    await Promise.any(asking).catch(({ errors }: AggregateError) => {
      throw allFailed('No sentinel could be used.', errors as SlotwiseError[]);
    });
    await within(SECOND_OPINION_MS, Promise.allSettled(asking));
    const newest = reports.reduce((best, report) => (report.epoch > best.epoch ? report : best));
    this.learn(newest);
    return newest;
  }

  close(): void {
    this.isClosed = true;
    for (const address of this.known.keys()) this.remove(address);
  }

  /** Seeds stay for good, since a name may lead to another sentinel later. */
  private learn({ from, sentinels }: Report): void {
    const listed = new Set(this.seeds.map(({ address }) => address));
    for (const announced of sentinels) {
      const location = mappedLocation(announced, this.mapAddress);
      listed.add(formatLocation(location));
      this.add(from.endpoint.sibling(location, isIP(announced.host) ? undefined : announced.host));
    }
    for (const [address, { node }] of this.known) {
      if (!listed.has(address) && !node.isResponsive) this.remove(address);
    }
  }

  private add(endpoint: Endpoint): void {
    if (this.isClosed || this.known.has(endpoint.address)) return;
    const node = new Node(endpoint.address, endpoint, 'primary');
    const events: SteadyLink = new SteadyLink(endpoint, {
      onOpen: () => events.send(['SUBSCRIBE', ...SWITCHES, ...OTHER_CHANGES]),
      onFrame: (frame) => this.onFrame(node, frame),
      onDown() {},
    });
    node.connect();
    this.known.set(endpoint.address, { node, events });
  }

  private remove(address: string): void {
    const { node, events } = this.known.get(address)!;
    this.known.delete(address);
    events.close();
    node.close();
  }

  private onFrame(sentinel: Node, frame: Reply): void {
    if (!Array.isArray(frame)) return;
    const [kind, channel = '', text = ''] = frame.map(String);
    // Whatever was announced before the subscription began has been missed.
    if (kind === 'subscribe') return this.listener.onChange();
    if (!text.split(' ').includes(this.name)) return;
    if (SWITCHES.includes(channel)) this.listener.onSwitch(sentinel);
    else this.listener.onChange();
  }
}
