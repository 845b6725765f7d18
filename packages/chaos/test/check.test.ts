import { beforeEach, describe, expect, test } from 'vitest';
import { failure, Story } from './histories.ts';

let story: Story;
beforeEach(() => {
  story = new Story();
});

const verdict = () => story.verdict();

describe('writes', () => {
  test('a sound history passes, whether or not its unknown writes ran', () => {
    const [first, ran] = [story.step(), story.step(failure('unknown'))];
    story.step(failure('unknown'));
    story.step(failure('not-executed'));
    story.read([first]);
    story.store(first, story.step(), ran);
    expect(verdict()).toEqual([]);
  });

  test('a write that is stored twice fails, even in a failover', () => {
    const write = story.step(failure('unknown'));
    story.store(write, write);
    story.failover('{a}', 0, 1000);
    expect(verdict()).toEqual(['applied-twice']);
  });

  test('a stored write that was reported as not executed fails', () => {
    story.store(story.step(failure('not-executed')));
    expect(verdict()).toEqual(['applied-but-not-executed']);
  });

  test.each([
    ['with no failover', '{a}', 0, 0, 'lost-write'],
    ['before a failover', '{a}', 201, 300, 'lost-write'],
    ['after a failover', '{a}', 50, 99, 'lost-write'],
    ['in the failover of another shard', '{b}', 150, 160, 'lost-write'],
    ['in the failover of its shard', '{a}', 150, 160, 'ok: failover'],
  ])('a write that is acknowledged and lost %s is judged by that', (_, tag, from, to, expected) => {
    story.step();
    story.failover(tag, from, to);
    expect(verdict()).toEqual([expected]);
  });

  test('a failover does not excuse a write that is lost on the successor', () => {
    story.sent('n2', story.step());
    story.failover('{a}', 150, 160);
    expect(verdict()).toEqual(['lost-write']);
  });

  test('data that nobody wrote fails', () => {
    story.history.data['{a}other'] = '7654321;';
    expect(verdict()).toEqual(['stray-data']);
  });

  test.each(['transaction', 'script', 'watch'] as const)('half a %s fails', (kind) => {
    const first = story.step({ kind, ...failure('unknown') });
    story.step({ kind, call: first.id, key: '{a}other', ...failure('unknown') });
    story.store(first);
    expect(verdict()).toEqual(['torn-transaction']);
  });
});

describe('queues', () => {
  test('an item that is popped twice fails, unless a failover undid a pop', () => {
    const item = story.push();
    story.pop([item]);
    story.pop([item], { began: 900, settled: 950 });
    expect(verdict()).toEqual(['applied-twice']);
    story.failover('{a}', 150, 160);
    expect(verdict()).toEqual(['ok: failover']);
  });

  test('a pop of unknown outcome accounts for one missing item, and one not executed for none', () => {
    story.push();
    story.push();
    story.pop([], failure('unknown'));
    story.pop([], failure('not-executed'));
    expect(verdict()).toEqual(['lost-write', 'ok: unknown-pop']);
  });

  test("a pop that gets another queue's item fails", () => {
    const item = story.push();
    story.store(item);
    story.pop([item], { key: '{b}queue' });
    expect(verdict()).toEqual(['wrong-reply']);
  });
});

describe('replies', () => {
  test("writes that get each other's replies fail", () => {
    const [first, second] = [story.step(), story.step()];
    story.store(first, second);
    [first.reply, second.reply] = [second.reply, first.reply];
    expect(verdict()).toEqual(['wrong-reply', 'wrong-reply']);
  });

  test("a read that gets another key's value fails, even in a failover", () => {
    const write = story.step();
    story.store(write);
    story.read([write], { key: '{a}other' });
    story.failover('{a}', 150, 160);
    expect(verdict()).toEqual(['wrong-reply']);
  });

  test('a read may see a write that is then gone only in a failover', () => {
    story.read([story.step(failure('unknown'))]);
    expect(verdict()).toEqual(['wrong-reply']);
    story.failover('{a}', 150, 160);
    expect(verdict()).toEqual(['ok: failover']);
  });

  test.each(['MOVED', 'TypeError', 'CLOSED'])('%s on an open client fails', (code) => {
    story.step(failure('not-executed', code));
    expect(verdict()).toEqual(['unexpected-error']);
  });
});

describe('errors', () => {
  test('only the transaction with the bad command may be aborted', () => {
    const step = story.step({ kind: 'transaction', ...failure('not-executed', 'EXECABORT') });
    expect(verdict()).toEqual(['unexpected-error']);
    step.flaw = 'queue';
    expect(verdict()).toEqual([]);
  });

  test('a transaction that commits without its bad command fails', () => {
    story.store(story.step({ kind: 'transaction', flaw: 'queue' }));
    expect(verdict()).toEqual(['torn-transaction', 'wrong-reply']);
  });

  test('a script that failed after its writes must have left them', () => {
    const step = story.step({ kind: 'script', flaw: 'run', ...failure('executed', 'FLAW') });
    expect(verdict()).toEqual(['lost-write']);
    story.store(step);
    expect(verdict()).toEqual([]);
  });

  test('a call may find the queue full only behind a backlog', () => {
    const step = story.step(failure('not-executed', 'QUEUE_FULL'));
    expect(verdict()).toEqual(['unexpected-error']);
    step.error!.backlog = 2000;
    expect(verdict()).toEqual([]);
  });

  test('only a script, and only on a demoted server, may fail with READONLY', () => {
    const error = { code: 'READONLY', message: "READONLY You can't write" };
    const step = story.step({ kind: 'script', outcome: 'executed', error });
    story.sent('n1', step);
    expect(verdict()).toEqual(['unexpected-error']);
    story.history.demotions.push({ node: 'n1', from: 0, to: 1000 });
    expect(verdict()).toEqual(['ok: demoted-script']);
    step.kind = 'append';
    expect(verdict()).toEqual(['unexpected-error']);
  });
});

describe('updates', () => {
  function committed(at: number, owner: string, ...views: string[][]) {
    const step = story.step({ kind: 'updateKey', decided: { at, owner } });
    story.sent('old', step);
    story.failover('{a}', 0, 1000, 'old');
    story.history.views = views.map((primaries, index) => ({ at: index * 150, primaries }));
  }

  test('an update that goes to a node known to be replaced fails, even in a failover', () => {
    committed(160, 'new', ['old'], ['new']);
    expect(verdict()).toEqual(['sent-to-replaced', 'ok: failover']);
  });

  test('an update may go to the old primary before the client knows', () => {
    committed(140, 'old', ['old'], ['new']);
    expect(verdict()).toEqual(['ok: failover']);
  });

  test('a node that has only lost its slots has not been replaced', () => {
    committed(160, 'other', ['old', 'other'], ['other']);
    expect(verdict()).toEqual(['ok: failover']);
  });
});

describe('order', () => {
  function swapped(fields = {}) {
    const [first, second] = [story.step(fields), story.step()];
    story.store(second, first);
    return [first, second];
  }

  test('unawaited writes that swap fail, even in a failover', () => {
    story.sent('n1', ...swapped().reverse());
    story.failover('{a}', 150, 160);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('writes that the client swaps as it follows a redirect fail', () => {
    const [first, second] = swapped();
    story.sent('n1', first, second);
    story.sent('n2', second, first);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('writes that the client swaps as it retries on one node fail', () => {
    const [first, second] = swapped();
    story.sent('n1', first, second, second, first);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('a node may refuse a write and accept the one behind it', () => {
    const [first, second] = swapped();
    story.sent('n1', first, second, first);
    expect(verdict()).toEqual(['ok: refused-then-accepted']);
  });

  test('a flushed script cache is no excuse for passing a script', () => {
    const [first, second] = swapped({ kind: 'script' });
    story.sent('n1', first, second, first);
    story.fault('flush-scripts', 50, 60);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('a write on one key may not pass a refused transaction on two', () => {
    const first = story.step({ kind: 'transaction' });
    story.store(story.step({ kind: 'transaction', call: first.id, key: '{a}other' }));
    const second = story.step();
    story.store(second, first);
    story.sent('n1', first, second, first);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('on a cluster alone, a call may not pass one that shares only some of its keys', () => {
    const [first, second] = ['{a}one', '{a}two'].map((key) => {
      const shared = story.step({ kind: 'transaction' });
      story.store(story.step({ kind: 'transaction', call: shared.id, key }));
      return shared;
    });
    story.store(second, first);
    story.sent('n1', first, second, first);
    expect(verdict()).toEqual(['out-of-order']);
    story.history.setup.topology = 'ring';
    expect(verdict()).toEqual(['ok: refused-then-accepted']);
  });

  test("a neighbour's bad command may have a write sent again, but not passed", () => {
    story.step({ kind: 'transaction', flaw: 'queue', ...failure('not-executed', 'EXECABORT') });
    const [first, second] = [story.step(), story.step()];
    story.store(first, second);
    story.sent('n1', first, second, first, second);
    expect(verdict()).toEqual([]);
    story.store(second, first);
    story.sent('n1', first, second, first);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('a read may miss an acknowledged write only on a demoted server, or a replica', () => {
    const write = story.step();
    const read = story.read([], { began: 210, settled: 220 });
    story.store(write);
    story.sent('n1', write);
    story.sent('n2', read);
    story.history.demotions.push({ node: 'n1', from: 0, to: 1000 });
    expect(verdict()).toEqual(['out-of-order']);
    story.history.demotions[0].node = 'n2';
    expect(verdict()).toEqual(['ok: demoted-read']);
    read.via = 'replica';
    expect(verdict()).toEqual([]);
  });

  test('a leased write may be passed only while it is under way', () => {
    const [leased] = swapped({ kind: 'updateKey' });
    expect(verdict()).toEqual([]);
    Object.assign(leased, { began: 10, settled: 20 });
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('a read that misses an earlier write fails', () => {
    const write = story.step();
    story.store(write);
    story.sent('n1', story.read([]), write);
    expect(verdict()).toEqual(['out-of-order']);
  });

  test('a read may see a later write only if it was resent', () => {
    const [read, write] = [story.read([]), story.step()];
    story.store(write);
    read.reply = story.history.data[write.key];
    story.sent('n1', write, read);
    expect(verdict()).toEqual(['out-of-order']);
    story.sent('n1', read, write, read);
    expect(verdict()).toEqual(['ok: resent-read']);
  });
});

describe('liveness', () => {
  test('a late call fails, unless the event loop stalled after its deadline', () => {
    story.step({ ...failure('unknown'), due: 1000, settled: 1500 });
    story.history.stalls.push({ from: 200, to: 1000 });
    expect(verdict()).toEqual(['late']);
    story.history.stalls.push({ from: 1010, to: 1490 });
    expect(verdict()).toEqual(['ok: stall']);
  });

  test('a call that never settles fails', () => {
    story.step({ outcome: 'unsettled', settled: Infinity });
    expect(verdict()).toEqual(['late']);
  });

  test.each(['sockets', 'timers', 'leases', 'calls'] as const)('%s left open fail', (name) => {
    story.history.leftovers[name] = 1;
    expect(verdict()).toEqual(['leak']);
  });

  test('a run in which most calls failed proves too little', () => {
    for (let count = 0; count < 600; count++) story.step(failure('not-executed'));
    expect(verdict()).toEqual(['too-little']);
  });

  test('a run in which one kind of call hardly succeeded proves too little', () => {
    story.history.steps = story.history.steps.filter(({ kind }) => kind !== 'watch');
    expect(verdict()).toEqual(['too-little']);
  });

  test('a run without faults proves too little', () => {
    story.history.faults = [];
    expect(verdict()).toEqual(['too-little']);
  });

  test('a slot that does not recover fails', () => {
    story.history.unrecovered = ['{a}'];
    expect(verdict()).toEqual(['too-little']);
  });
});
