import type { Client } from 'slotwise';
import { now } from '../model/clock.ts';
import { tokenOf, type Step } from '../model/history.ts';
import { write } from './context.ts';
import type { Plan } from './recorder.ts';

/** Holds up a callback, so that the key's node can be replaced before the commit. */
type Hesitation = () => Promise<void>;

/** The commit is sent after this, so the client knows by then what it knows now. */
function decide(redis: Client, step: Step, old: string | null): string {
  try {
    step.decided = { at: now(), owner: redis.nodeFor(step.key).address };
  } catch {
    // The client knows of no owner, or has been closed.
    delete step.decided;
  }
  return `${old ?? ''}${tokenOf(step)}`;
}

// Both rewrite the whole value, so a commit that should have been refused erases others' writes.

export function watch(redis: Client, keys: string[], hesitate?: Hesitation): Plan {
  return {
    steps: keys.map(write),
    async send(first, second) {
      const { value, replies } = await redis.watch(first.key, async (reader, writer) => {
        const old = await reader.get(first.key);
        await hesitate?.();
        const next = decide(redis, first, old);
        writer.set(first.key, next).append(second.key, tokenOf(second));
        return next.length;
      });
      return [value, replies[1]];
    },
  };
}

export function updateKey(redis: Client, key: string, hesitate?: Hesitation): Plan {
  return {
    steps: [write(key)],
    async send(step) {
      const next = await redis.updateKey(key, (old) =>
        hesitate ? hesitate().then(() => decide(redis, step, old)) : decide(redis, step, old),
      );
      return [next.length];
    },
  };
}
