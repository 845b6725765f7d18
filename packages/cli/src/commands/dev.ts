import { once } from 'node:events';
import { Argument, type Command } from 'commander';
import type { ClientConfig } from 'slotwise';
import type { PortOptions } from 'slotwise/testing';
import { wholeNumber } from '../arguments.ts';
import { DEFAULT_FILE } from '../config/target.ts';
import type { Attach, Context } from '../context.ts';
import { STATUS, UsageError } from '../failure.ts';
import { interruptible } from '../interrupt.ts';
import { counted } from '../output/table.ts';

interface Flags {
  nodes?: number;
  port?: number;
  replicas?: number;
  debug?: boolean;
}

interface Running {
  config: ClientConfig;
  firstPort: number;
  stop(): Promise<unknown>;
}

const DEFAULT_NODES = 3;
const MAX_NODES = 26;
const DEFAULT_PORT = 7000;
const LAST_PORT = 65_535;
/** A cluster node also listens this far above its port. */
const BUS_OFFSET = 10_000;

const HELP = `
It needs redis-server or valkey-server on PATH. The data is gone when it stops.

Example:
  slotwise dev --replicas 1 > ${DEFAULT_FILE}
  slotwise topology        # in another terminal`;

async function startLocalCluster(
  { nodes = DEFAULT_NODES, replicas }: Flags,
  ports: PortOptions,
): Promise<Running> {
  const { startCluster } = await import('slotwise/testing');
  const cluster = await startCluster({ primaries: nodes, replicas, nodeTimeout: 5000, ...ports });
  return {
    config: { mode: 'cluster', nodes: cluster.addresses },
    firstPort: cluster.nodes[0]!.port,
    stop: () => cluster.stop(),
  };
}

async function startLocalRing(
  { nodes = DEFAULT_NODES, debug }: Flags,
  ports: PortOptions,
): Promise<Running> {
  const { startServers } = await import('slotwise/testing');
  const servers = await startServers(debug ? nodes + 1 : nodes, ports);
  const shards = servers
    .slice(0, nodes)
    .map(({ address }, at) => [String.fromCharCode(97 + at), address] as const);
  return {
    config: { mode: 'shards', shards: Object.fromEntries(shards), debug: servers[nodes]?.address },
    firstPort: servers[0]!.port,
    stop: () => Promise.all(servers.map((server) => server.stop())),
  };
}

async function startLocalServer(_: Flags, ports: PortOptions): Promise<Running> {
  const { startServer } = await import('slotwise/testing');
  const server = await startServer(ports);
  return { config: { url: server.address }, firstPort: server.port, stop: () => server.stop() };
}

const STARTERS = { cluster: startLocalCluster, ring: startLocalRing, single: startLocalServer };

type Kind = keyof typeof STARTERS;

function checkFlags(kind: Kind, flags: Context<Flags>['flags'], size: number): void {
  if (kind !== 'ring' && flags.debug) throw new UsageError('--debug is for "dev ring".');
  if (kind === 'ring' && flags.replicas) throw new UsageError('A ring has no replicas.');
  if (kind === 'single' && ((flags.nodes ?? 1) > 1 || flags.replicas)) {
    throw new UsageError('"dev single" is one server, so it takes no --nodes or --replicas.');
  }
  const highest = LAST_PORT - (kind === 'cluster' ? BUS_OFFSET : 0) - size + (flags.debug ? 0 : 1);
  if ((flags.port ?? 0) > highest) {
    throw new UsageError(`--port can be at most ${highest}, to leave room for the other ports.`);
  }
  if (flags.tls) throw new UsageError("dev's servers do not speak TLS, so it takes no --tls.");
  if ((flags.url ?? flags.cluster ?? flags.config) !== undefined) {
    throw new UsageError(
      'dev starts its own servers, so it takes no --url, --cluster or --config.',
    );
  }
  if (flags.name === 'defaults') throw new UsageError('A client cannot be named "defaults".');
}

async function dev({ flags, args, out }: Context<Flags>): Promise<number> {
  const kind = (args[0] ?? 'cluster') as Kind;
  const { nodes = DEFAULT_NODES, replicas = 0, port = DEFAULT_PORT } = flags;
  const size = kind === 'single' ? 1 : nodes * (1 + replicas);
  checkFlags(kind, flags, size);

  return interruptible(async (signal) => {
    const what = kind === 'single' ? 'single server' : `${kind} of ${counted(size, 'node')}`;
    out.tell(`Starting a ${what}...`);
    const running = await STARTERS[kind](flags, { port, strictPort: flags.port !== undefined });
    if (running.firstPort !== port) {
      out.tell(`Port ${port} is not free, so the first server is on ${running.firstPort}.`);
    }
    // Neither the servers nor a signal handler keep the process alive.
    const keepAlive = setInterval(() => {}, 2 ** 30);
    try {
      if (signal.aborted) return STATUS.interrupted;
      const stopped = once(signal, 'abort');
      const file = { [flags.name ?? 'dev']: running.config };
      await out.result(file, () => [JSON.stringify(file, null, 2)]);
      out.tell(`Ready. Save the config as ${DEFAULT_FILE} to use it. Ctrl-C stops the servers.`);
      await stopped;
      return STATUS.ok;
    } finally {
      clearInterval(keepAlive);
      await running.stop();
      out.tell('Stopped.');
    }
  });
}

export function addDev(program: Command, attach: Attach): void {
  const command = program
    .command('dev')
    .description('run a local cluster, ring or server until Ctrl-C, and print its config')
    .addArgument(
      new Argument('[kind]', 'what to run').choices(Object.keys(STARTERS)).default('cluster'),
    )
    .option(
      '--nodes <count>',
      `primaries or shards (default: ${DEFAULT_NODES})`,
      wholeNumber(1, MAX_NODES),
    )
    .option(
      '--port <port>',
      `the first server's; the others follow (default: ${DEFAULT_PORT}, if free)`,
      wholeNumber(1, LAST_PORT),
    )
    .option('--replicas <count>', 'replicas of each primary of a cluster', wholeNumber(0, 5))
    .option('--debug', 'give a ring a server for the debug recorder')
    .addHelpText('after', HELP);
  attach(command, dev);
}
