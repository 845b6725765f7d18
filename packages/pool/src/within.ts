import { clock } from './clock.ts';

/** Waits for the work, but no longer than this many milliseconds. */
export async function within(milliseconds: number, work: Promise<unknown>): Promise<void> {
  if (milliseconds === Infinity) return void (await work);
  let timer: NodeJS.Timeout | undefined;
  try {
    await Promise.race([
      work,
      new Promise((resolve) => (timer = clock.setTimeout(resolve, milliseconds))),
    ]);
  } finally {
    clock.clearTimeout(timer);
  }
}
