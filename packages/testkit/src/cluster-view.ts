import { performance } from 'node:perf_hooks';
import { parseFields, type TestServer } from './server.ts';
import { liveAmong } from './start-server.ts';
import { waitFor } from './wait-for.ts';

export const SLOT_COUNT = 16_384;

/** One line of CLUSTER NODES. */
export interface Member {
  readonly id: string;
  readonly port: number;
  readonly flags: readonly string[];
  /** Undefined for a primary. */
  readonly primaryId: string | undefined;
  readonly epoch: number;
  readonly connected: boolean;
  readonly ranges: readonly (readonly [first: number, last: number])[];
}

/** The cluster as one node sees it. */
async function viewFrom(node: TestServer): Promise<Member[]> {
  const text = (await node.call('CLUSTER', 'NODES')) as string;
  return text.trim().split('\n').map(parseMember);
}

function parseMember(line: string): Member {
  const [id = '', address = '', flags = '', primaryId, , , epoch, link, ...slots] = line.split(' ');
  return {
    id,
    port: Number(/:(\d+)@/.exec(address)?.[1]),
    flags: flags.split(','),
    primaryId: primaryId === '-' ? undefined : primaryId,
    epoch: Number(epoch),
    connected: link === 'connected',
    ranges: slots
      .filter((range) => !range.startsWith('['))
      .map((range) => {
        const [first, last = first] = range.split('-');
        return [Number(first), Number(last)];
      }),
  };
}

const isMyself = (member: Member) => member.flags.includes('myself');

export async function describeSelf(node: TestServer): Promise<Member> {
  const member = (await viewFrom(node)).find(isMyself);
  if (!member) throw new Error(`${node.address} does not list itself in CLUSTER NODES`);
  return member;
}

/**
 * The best current knowledge of each node, without waiting for gossip: a live node's own word,
 * and for any other the newest report of it.
 */
export async function survey(nodes: readonly TestServer[]): Promise<Map<TestServer, Member>> {
  const views = await Promise.allSettled((await liveAmong(nodes)).map(viewFrom));
  const reports = views
    .flatMap((view) => (view.status === 'fulfilled' ? view.value : []))
    .filter((member) => !member.flags.includes('handshake'))
    .sort((a, b) => b.epoch - a.epoch || a.ranges.length - b.ranges.length);
  if (reports.length === 0) throw new Error('No node of the test cluster answers');
  const members = new Map<TestServer, Member>();
  for (const node of nodes) {
    const about = reports.filter((member) => member.port === node.port);
    const best = about.find(isMyself) ?? about[0];
    if (best) members.set(node, best);
  }
  return members;
}

/**
 * Waits until all live nodes agree on roles, slots and epochs, and `check` passes on them. A slot
 * moved before the epochs are agreed can be claimed back by its old owner, which loses its keys.
 */
export async function waitForAgreement(
  nodes: readonly TestServer[],
  check?: (live: TestServer[]) => Promise<void>,
): Promise<void> {
  let patience = 300;
  let lastIntroduction = performance.now();
  await waitFor(
    async () => {
      const live = await liveAmong(nodes);
      try {
        await assertAgreement(live);
        await check?.(live);
        return true;
      } catch (error) {
        if (performance.now() - lastIntroduction > patience) {
          await introduce(live);
          lastIntroduction = performance.now();
          // Meeting breaks the nodes' links for a moment, and a slow machine needs time to mend them.
          patience *= 1.2;
        }
        throw error;
      }
    },
    { timeout: 45_000, interval: 20, description: 'the test cluster to settle' },
  );
}

/** A MEET carries the sender's whole state, which gossip may take half a node timeout to spread. */
export async function introduce(nodes: readonly TestServer[]): Promise<void> {
  await Promise.all(
    nodes.flatMap((node) =>
      nodes
        .filter((peer) => peer !== node)
        .map((peer) => node.call('CLUSTER', 'MEET', peer.host, peer.port)),
    ),
  );
}

async function assertAgreement(live: readonly TestServer[]): Promise<void> {
  const isLive = (member: Member) => live.some((node) => node.port === member.port);
  const summaries = (await Promise.all(live.map(viewFrom))).map((view) => {
    const members = view.filter((member) => isLive(member) || member.ranges.length > 0);
    const unlinked = members.find(
      (member) => isLive(member) && (!member.connected || member.flags.includes('handshake')),
    );
    if (unlinked) throw new Error(`the node on port ${unlinked.port} is not linked to all others`);
    return members
      .map(({ port, primaryId, epoch, ranges }) => `${port} ${primaryId ?? epoch} ${ranges.join()}`)
      .sort()
      .join('; ');
  });
  const distinct = [...new Set(summaries)];
  if (distinct.length > 1) throw new Error(`nodes disagree:\n${distinct.join('\n')}`);
}

/** Throws unless every node serves, and every replica of a live primary is synced and listed. */
export async function assertServing(live: readonly TestServer[]): Promise<void> {
  const members = await survey(live);
  const listed: TestServer[] = [];
  for (const [node, { primaryId, ranges }] of members) {
    const primary = [...members.values()].find(({ id }) => id === primaryId);
    if (primary && (await node.info('replication')).master_link_status !== 'up') {
      throw new Error(`${node.address} is not synced`);
    }
    if ((primary?.ranges ?? ranges).length > 0) listed.push(node);
  }
  await Promise.all(
    live.map(async (node) => {
      const { cluster_state } = parseFields(await node.call('CLUSTER', 'INFO'));
      if (cluster_state !== 'ok') throw new Error(`${node.address} says that the cluster is down`);
      const suspect = (await viewFrom(node)).find(
        ({ port, flags }) =>
          flags.some((flag) => flag.startsWith('fail')) && live.some((peer) => peer.port === port),
      );
      if (suspect) throw new Error(`${node.address} takes port ${suspect.port} for failed`);
      const ids = ((await node.call('CLUSTER', 'SLOTS')) as unknown[]).flat(2);
      const missing = listed.find((peer) => !ids.includes(members.get(peer)?.id));
      if (missing) throw new Error(`${node.address} omits ${missing.address} from CLUSTER SLOTS`);
    }),
  );
}
