import {
  groupBy,
  type Hearing,
  type History,
  type OutsideWrite,
  type Span,
} from '../model/history.ts';
import type { Topology } from '../model/setup.ts';
import type { Evidence, Finding } from './evidence.ts';

/** An event is emitted a moment after the messages that came in the same read. */
const GAP_DELAY_MS = 100;
/** A stall of the client that is this long can pass for the server's silence. */
const LONG_STALL_MS = 300;

/** The faults in which one server can fail to pass a message on to the subscriber's. */
const RELAY_BREAKS: Partial<Record<Topology, string[]>> = {
  cluster: ['kill-primary', 'freeze-primary', 'restart', 'stall', 'add-or-remove-primary'],
  endpoint: ['kill-primary', 'failover', 'restart'],
};

const overlap = (a: Span, b: Span) => a.from <= b.to && b.from <= a.to;

/** One channel of one subscription. */
interface Channel {
  hearing: Hearing;
  published: OutsideWrite[];
  heardAt: Map<number, number>;
}

export function* checkMessages({ history }: Evidence): Generator<Finding> {
  const published = groupBy(history.outside, ({ name }) => name);
  const channelOf = new Map(history.outside.map(({ serial, name }) => [serial, name]));
  for (const hearing of history.hearings) {
    const { method, name, channels, messages, error } = hearing;
    const who = `${method} ${name}`;
    if (error) yield { rule: 'unexpected-error', message: `${who} ended: ${error}` };
    for (const [serial, times] of groupBy(messages, ({ serial }) => serial)) {
      const { channel } = times[0]!;
      if (!channels.includes(channel) || (channelOf.get(serial) ?? channel) !== channel) {
        yield { rule: 'wrong-reply', message: `${who} heard ${serial} on ${channel}` };
      }
      if (times.length > 1) {
        yield { rule: 'heard-twice', message: `${who} heard ${serial} ${times.length} times` };
      }
    }
    const heardAt = new Map(messages.map(({ serial, at }) => [serial, at]));
    for (const channel of channels) {
      yield* checkLosses(history, { hearing, published: published.get(channel) ?? [], heardAt });
    }
  }
}

function* checkLosses(history: History, channel: Channel): Generator<Finding> {
  const { hearing, published, heardAt } = channel;
  for (const lost of published.filter(({ serial }) => !heardAt.has(serial))) {
    // A channel that never speaks again is reported as one that did not recover.
    const next = published.find(({ serial, from }) => from > lost.to && heardAt.has(serial));
    if (!next) continue;
    const message = `${hearing.method} missed ${lost.serial} on ${lost.name}`;
    const resumed = heardAt.get(next.serial)! + GAP_DELAY_MS;
    if (!hearing.gaps.some((at) => lost.from <= at && at <= resumed)) {
      const excuse = wasRelayBroken(history, hearing, lost) ? 'relay' : undefined;
      yield { rule: 'silent-loss', message: `${message}, with no gap`, excuse };
    } else if (wasOnlyBusy(history, channel, lost)) {
      yield { rule: 'needless-loss', message: `${message}, though a server was only busy` };
    }
  }
}

function wasRelayBroken({ setup, faults }: History, { method }: Hearing, lost: Span): boolean {
  // On a cluster, a shard channel is published on the node that it is heard from.
  if (setup.topology === 'cluster' && method === 'ssubscribe') return false;
  const names = RELAY_BREAKS[setup.topology] ?? [];
  return faults.some((fault) => names.includes(fault.name) && overlap(fault, lost));
}

/** Whether the subscription worked up to a busy spell, and nothing else happened until its end. */
function wasOnlyBusy(history: History, { published, heardAt }: Channel, lost: Span): boolean {
  const { faults, views, stalls } = history;
  const busy = faults.find(
    ({ name, from, to }) => name === 'busy' && from <= lost.from && lost.from <= to,
  );
  const proof = busy && published.findLast(({ to }) => to < busy.from - GAP_DELAY_MS);
  if (!proof || !heardAt.has(proof.serial)) return false;
  const span = { from: proof.from, to: Math.max(busy.to, lost.to) + GAP_DELAY_MS };
  return (
    !faults.some((fault) => fault !== busy && overlap(fault, span)) &&
    !views.some(({ at }) => span.from <= at && at <= span.to) &&
    !stalls.some((stall) => stall.to - stall.from > LONG_STALL_MS && overlap(stall, span))
  );
}
