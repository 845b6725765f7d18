import type { SlotwiseError } from '@slotwise/core-protocol';
import type { NodeInfo } from '@slotwise/pool';

export interface ClientEvents {
  'node:up': { node: NodeInfo };
  /** The node cannot be dialled, or has fallen silent. */
  'node:down': { node: NodeInfo; error: SlotwiseError | undefined };
  topology: { nodes: NodeInfo[] };
  redirect: { kind: 'MOVED' | 'ASK'; slot: number; from: string; to: string };
}
