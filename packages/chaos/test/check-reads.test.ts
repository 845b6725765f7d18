import { beforeEach, describe, expect, test } from 'vitest';
import { GAUGES, LEDGER, LEDGER_FIELDS, STONES } from '../src/model/fixtures.ts';
import type { Step } from '../src/model/history.ts';
import { failure, Story } from './histories.ts';

let story: Story;
beforeEach(() => {
  story = new Story();
});

describe('the cache', () => {
  /** A gauge becomes 7 at 1,000 ms, and is read later. */
  function look(reply: string, began: number) {
    const [key] = GAUGES;
    story.history.outside.push({ name: key, serial: 7, from: 990, to: 1000 });
    story.step({ kind: 'cached', action: 'look', via: 'cache', key, reply, began, settled: began });
  }

  test("another client's write may be missed within the bound", () => {
    look('0', 2400);
    look('7', 4000);
    expect(story.verdict()).toEqual([]);
  });

  test("another client's write may not be missed for longer, even by a suspended process", () => {
    look('0', 3100);
    story.history.stalls.push({ from: 900, to: 3099 });
    expect(story.verdict()).toEqual(['stale-cache']);
  });

  test('the bound begins only when a replaced primary has stepped down', () => {
    look('0', 4500);
    story.failover('{t0}', 500, 2000);
    expect(story.verdict()).toEqual(['stale-cache']);
    story.failover('{t0}', 500, 3000);
    expect(story.verdict()).toEqual(['ok: failover']);
  });

  test("the client's own write may be missed only while it is under way", () => {
    story.store(story.step());
    const read = story.read([], { kind: 'cached', via: 'cache', began: 150, settled: 250 });
    expect(story.verdict()).toEqual([]);
    read.began = 201;
    expect(story.verdict()).toEqual(['stale-cache']);
  });
});

describe('replica reads', () => {
  const look = (reply: string) =>
    story.step({ kind: 'replica', action: 'look', via: 'replica', key: STONES[0], reply });

  test('an old key may be missed only while its own slot moves', () => {
    look(STONES[0]);
    look('');
    story.failover('{t0}', 0, 1000);
    story.history.moves.push({ tags: ['{t1}'], from: 0, to: 1000 });
    expect(story.verdict()).toEqual(['replica-miss']);
    story.history.moves.push({ tags: ['{t0}'], from: 0, to: 1000 });
    expect(story.verdict()).toEqual(['ok: moving-slot']);
  });

  test("a read that gets another key's value fails", () => {
    look(STONES[1]);
    expect(story.verdict()).toEqual(['wrong-reply']);
  });
});

describe('scans', () => {
  const scan = (key: string, items: string[]) =>
    story.step({ kind: 'scan', action: 'scan', key, reply: items.join(' ') });

  test.each([
    ['keys', '*stone*', STONES],
    ['fields', LEDGER, LEDGER_FIELDS],
  ])('a scan of %s that misses one fails, even in a failover', (_, key, items) => {
    scan(key, items);
    expect(story.verdict()).toEqual([]);
    scan(key, items.slice(1));
    story.failover('{t7}', 0, 1000);
    expect(story.verdict()).toEqual(['scan-miss']);
  });

  test('a scan that gives what is not there fails', () => {
    scan('*stone*', [...STONES, `app:${STONES[0]}`]);
    expect(story.verdict()).toEqual(['wrong-reply']);
  });
});

describe('streams', () => {
  const key = '{a}stream';

  function entries(count: number): Step[] {
    const added = Array.from({ length: count }, () =>
      story.step({ kind: 'xadd', action: 'push', key }),
    );
    story.store(...added);
    return added;
  }

  /** The server hands it `given`, and its caller gets `got`. */
  function claim(given: Step[], got: Step[], fields: Partial<Step> = {}) {
    const step = story.read(got, { kind: 'xreadgroup', action: 'claim', key, ...fields });
    for (const { id } of given) story.history.claimants[id] = step.id;
    return step;
  }

  test('an entry that is delivered twice fails, unless a failover undid a delivery', () => {
    const [entry] = entries(2);
    claim([], [entry]);
    claim([entry], [entry], { began: 900, settled: 950 });
    expect(story.verdict()).toEqual(['delivered-twice']);
    story.failover('{a}', 150, 160);
    expect(story.verdict()).toEqual(['ok: failover']);
  });

  test('an entry may go astray only with a call whose outcome is unknown', () => {
    const [first, second] = entries(2);
    const step = claim([first, second], [second]);
    expect(story.verdict()).toEqual(['skipped-entry']);
    Object.assign(step, failure('not-executed'));
    expect(story.verdict()).toEqual(['skipped-entry', 'skipped-entry']);
    step.outcome = 'unknown';
    expect(story.verdict()).toEqual(['ok: unknown-pop', 'ok: unknown-pop']);
  });

  test('an entry that the group passed over fails', () => {
    const [, second] = entries(2);
    claim([second], [second]);
    expect(story.verdict()).toEqual(['skipped-entry']);
  });

  test('a reply with a hole in it fails', () => {
    const [first, , third] = entries(3);
    story.read([first, third], { kind: 'xread', action: 'tail', key });
    expect(story.verdict()).toEqual(['skipped-entry']);
  });
});
