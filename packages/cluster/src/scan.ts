import {
  bytesOf,
  SLOT_COUNT,
  SlotwiseError,
  type Command,
  type Key,
  type Reply,
} from '@slotwise/core-protocol';
import type { Router } from '@slotwise/dispatch';
import { clock, type Node } from '@slotwise/pool';
import { matchesGlob } from './glob.ts';
import { holdsWhole, parseOwnSlots, type OwnSlots } from './own-slots.ts';

/** What the client lends for a scan. Keys here include their namespace. */
interface Scanner {
  readonly filter: { match: Key | undefined; type: string | undefined };
  readonly timeout: number;
  pages(node: Node, alongside: () => Promise<void>): AsyncIterable<Key[]>;
  ask(command: Command, node?: Node, binary?: boolean): Promise<Reply>;
  refresh(): Promise<void>;
}

/** Up to this many slots of a node are listed one by one, in place of another whole SCAN. */
const FEW_SLOTS = 64;
const ALL_KEYS = 2 ** 31 - 1;

/**
 * A slot counts as scanned only if its node held all of it as each page was read. The rest, which
 * moved or failed over meanwhile, are looked for again where they are now.
 */
export async function* scanCluster(scanner: Scanner, router: Router): AsyncIterable<Key[]> {
  const remaining = new Set(Array.from({ length: SLOT_COUNT }, (_, slot) => slot));
  let stuckSince: number | undefined;
  for (let round = 0; ; round++) {
    const before = remaining.size;
    for (const [node, slots] of groupByOwner(remaining, router)) {
      try {
        if (round === 0 || slots.length > FEW_SLOTS) {
          for (const slot of yield* scanNode(scanner, node, slots)) remaining.delete(slot);
          continue;
        }
        for (const slot of slots) {
          const keys = await listSlot(scanner, router, node, slot);
          if (keys) yield await filtered(scanner, keys);
          if (keys) remaining.delete(slot);
        }
      } catch (error) {
        const wasReplaced = node.state === 'closed' || node.role === 'replica';
        const { code } = error as SlotwiseError;
        if (
          code !== 'CONNECTION_LOST' &&
          !(wasReplaced && /^(TIMEOUT|INVALID_ARGUMENT)$/.test(code))
        ) {
          throw error;
        }
      }
    }
    if (remaining.size === 0) return;
    stuckSince = remaining.size < before ? undefined : (stuckSince ?? clock.now());
    if (stuckSince !== undefined && clock.now() - stuckSince > scanner.timeout) {
      throw new SlotwiseError(
        'TIMEOUT',
        `scanKeys could not find ${remaining.size} slots on any node.`,
      );
    }
    await scanner.refresh();
    // A slot that nobody serves holds no key that could be read.
    for (const slot of remaining) if (!router.nodeFor(slot, 'primary')) remaining.delete(slot);
  }
}

function groupByOwner(slots: Iterable<number>, router: Router): Map<Node, number[]> {
  const groups = new Map<Node, number[]>();
  for (const slot of slots) {
    const node = router.nodeFor(slot, 'primary');
    if (node && !groups.get(node)?.push(slot)) groups.set(node, [slot]);
  }
  return groups;
}

async function ownSlots(scanner: Scanner, node: Node): Promise<OwnSlots> {
  return parseOwnSlots(await scanner.ask(['CLUSTER', 'NODES'], node));
}

/** Returns the slots that stayed whole on the node. */
async function* scanNode(
  scanner: Scanner,
  node: Node,
  slots: number[],
): AsyncGenerator<Key[], number[]> {
  let whole = slots;
  const check = async () => {
    const own = await ownSlots(scanner, node);
    whole = whole.filter((slot) => holdsWhole(own, slot));
  };
  for await (const keys of scanner.pages(node, check)) {
    if (whole.length === 0) break;
    yield keys;
  }
  return whole;
}

/** A slot's keys on one node, with that node's state just before and just after. */
async function keysOn(scanner: Scanner, node: Node, slot: number) {
  const [before, keys, after] = await Promise.all([
    ownSlots(scanner, node),
    scanner.ask(['CLUSTER', 'GETKEYSINSLOT', slot, ALL_KEYS], node, true),
    ownSlots(scanner, node),
  ]);
  return { before, keys: keys as Buffer[], after };
}

/** Every key of a slot, even a half-migrated one, or nothing if it has moved on again. */
async function listSlot(scanner: Scanner, router: Router, node: Node, slot: number) {
  const source = await keysOn(scanner, node, slot);
  if (holdsWhole(source.before, slot) && holdsWhole(source.after, slot)) return source.keys;
  const address = source.after.migrating.get(slot);
  const next = address && router.redirect?.({ kind: 'ASK', slot, address }, node);
  if (!next) return undefined;

  // Keys only go from source to target, so none is missed by reading them in that order.
  const target = await keysOn(scanner, next, slot);
  const isTarget = (own: OwnSlots) => own.importing.has(slot) || holdsWhole(own, slot);
  // Had the slot come back in between, the source would have taken a new epoch.
  const { epoch } = await ownSlots(scanner, node);
  const isSound =
    isTarget(target.before) && isTarget(target.after) && epoch === source.before.epoch;
  return isSound ? source.keys.concat(target.keys) : undefined;
}

async function filtered(scanner: Scanner, keys: Buffer[]): Promise<Buffer[]> {
  const { match, type } = scanner.filter;
  const pattern = match === undefined ? undefined : bytesOf(match);
  const matching = pattern ? keys.filter((key) => matchesGlob(pattern, key)) : keys;
  if (type === undefined) return matching;
  const types = (await Promise.all(matching.map((key) => scanner.ask(['TYPE', key])))) as string[];
  return matching.filter((_, at) => types[at]!.toLowerCase() === type.toLowerCase());
}
