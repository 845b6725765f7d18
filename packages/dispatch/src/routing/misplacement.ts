import type { Node } from '@slotwise/pool';
import type { Router } from './router.ts';

/**
 * Whether the client knows that another node has taken this one's place as a slot's primary. The
 * node itself may not know yet, and would accept writes that are then lost.
 */
export function isReplaced(router: Router, node: Node, slot: number): boolean {
  const owner = router.nodeFor(slot, 'primary');
  if (owner === undefined) return router.isDeposed?.(node) ?? false;
  if (owner === node) return false;
  // A cluster's map may name the successor by a redirect, before it has changed their roles.
  return node.role === 'replica' || owner.role === 'replica' || !router.nodes().includes(node);
}
