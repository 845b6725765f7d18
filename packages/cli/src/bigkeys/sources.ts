import type { Client, Command, Reply } from 'slotwise';
import type { Word } from '../arguments.ts';

export interface Filter {
  match?: Word;
  type?: string;
}

/** Keys to walk through, and the way to ask about each. */
export interface Source {
  /** The shard, on a ring. */
  name?: string;
  pages(): AsyncIterable<Buffer[]>;
  nodeOf(key: Buffer): string;
  ask(command: Command): Promise<Reply>;
}

const PAGE_SIZE = 500;

/** The client's own scan, which follows slots that move and primaries that fail over. */
function wholeClient(client: Client, filter: Filter): Source {
  return {
    async *pages() {
      let page: Buffer[] = [];
      for await (const key of client.with({ binary: true }).scanKeys(filter)) {
        if (page.push(key) < PAGE_SIZE) continue;
        yield page;
        page = [];
      }
      yield page;
    },
    nodeOf: (key) => client.nodeFor(key).name,
    ask: (command) => client.q(command),
  };
}

/** A shard may hold keys that the ring would look for elsewhere, so they are not routed. */
function oneShard(client: Client, { match, type }: Filter, name: string): Source {
  const options = [
    ...(match === undefined ? [] : ['MATCH', match]),
    ...(type === undefined ? [] : ['TYPE', type]),
  ];
  const binary = client.with({ binary: true });
  return {
    name,
    async *pages() {
      let cursor = '0';
      do {
        const reply = await binary.qn(['SCAN', cursor, 'COUNT', PAGE_SIZE, ...options], name);
        const [next, keys] = reply as [Buffer, Buffer[]];
        cursor = next.toString();
        yield keys;
      } while (cursor !== '0');
    },
    nodeOf: () => name,
    ask: (command) => client.qn(command, name),
  };
}

export function sourcesOf(client: Client, filter: Filter): Source[] {
  if (client.mode !== 'shards') return [wholeClient(client, filter)];
  return client.nodes().map(({ name }) => oneShard(client, filter, name));
}
