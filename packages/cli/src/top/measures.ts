import type { NodeInfo } from 'slotwise';

/** One node's INFO, and when it came. */
export interface Reading {
  info: Map<string, string>;
  at: number;
}

/** One node's figures. What is not known is null. */
export interface Row {
  node: string;
  role: NodeInfo['role'];
  opsPerSecond: number | null;
  memory: number | null;
  maxMemory: number | null;
  hitRatio: number | null;
  clients: number | null;
  /** How many bytes of its primary's stream a replica lacks. */
  lagBytes: number | null;
  isLinked: boolean | null;
  /** Why it gave no figures. */
  problem?: string;
}

type Named = Pick<NodeInfo, 'name' | 'role'>;

function numberIn({ info }: Reading, name: string): number | null {
  const value = Number(info.get(name));
  return Number.isFinite(value) ? value : null;
}

export function unmeasured({ name, role }: Named, problem?: string): Row {
  const figures = { opsPerSecond: null, memory: null, maxMemory: null, hitRatio: null };
  return { node: name, role, ...figures, clients: null, lagBytes: null, isLinked: null, problem };
}

function lagOf(replica: Reading, all: Reading[]): number | null {
  const history = replica.info.get('master_replid');
  const primary = all.find(
    ({ info }) => info.get('role') === 'master' && info.get('master_replid') === history,
  );
  const ahead = primary ? numberIn(primary, 'master_repl_offset') : null;
  const behind = numberIn(replica, 'slave_repl_offset');
  // The two are read a moment apart, so the replica can seem to be ahead.
  return ahead === null || behind === null ? null : Math.max(ahead - behind, 0);
}

export function measure(node: Named, now: Reading, last: Reading | undefined, all: Reading[]): Row {
  const change = (name: string, since?: Reading) =>
    (numberIn(now, name) ?? 0) - (since ? (numberIn(since, name) ?? 0) : 0);
  // A restart or CONFIG RESETSTAT starts the counters afresh.
  const isContinuous =
    last?.info.get('run_id') === now.info.get('run_id') &&
    ['total_commands_processed', 'keyspace_hits', 'keyspace_misses'].every(
      (name) => change(name, last) >= 0,
    );
  const before = isContinuous ? last : undefined;
  const hits = change('keyspace_hits', before);
  const lookups = hits + change('keyspace_misses', before);
  const link = now.info.get('master_link_status');
  return {
    node: node.name,
    role: link ? 'replica' : now.info.has('role') ? 'primary' : node.role,
    opsPerSecond: before
      ? Math.round((change('total_commands_processed', before) * 1000) / (now.at - before.at))
      : numberIn(now, 'instantaneous_ops_per_sec'),
    memory: numberIn(now, 'used_memory'),
    maxMemory: numberIn(now, 'maxmemory') || null,
    hitRatio: lookups > 0 ? hits / lookups : null,
    clients: numberIn(now, 'connected_clients'),
    lagBytes: link === 'up' ? lagOf(now, all) : null,
    isLinked: link ? link === 'up' : null,
  };
}

/** The replicas of a plain server, of which only their primary's word is known. */
export function unroutedReplicas(primary: Reading): Row[] {
  return [...primary.info].flatMap(([name, value]) => {
    const fields =
      /^slave\d+$/.test(name) && /^ip=(.+),port=(\d+),state=(\w+),offset=(\d+)/.exec(value);
    if (!fields) return [];
    const [, ip = '', port, state, offset] = fields;
    const address = `${ip.includes(':') ? `[${ip}]` : ip}:${port}`;
    const isLinked = state === 'online';
    const lag = Math.max((numberIn(primary, 'master_repl_offset') ?? 0) - Number(offset), 0);
    return {
      ...unmeasured({ name: address, role: 'replica' }),
      isLinked,
      lagBytes: isLinked ? lag : null,
    };
  });
}
