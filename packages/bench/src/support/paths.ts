import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const ROOT = dirname(createRequire(import.meta.url).resolve('slotwise/package.json'));
export const BENCH = join(ROOT, 'packages', 'bench');
