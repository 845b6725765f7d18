import { stripVTControlCharacters } from 'node:util';
import { waitFor } from 'slotwise/testing';
import { beforeEach, onTestFinished } from 'vitest';
import { hasTerminal, onTerminal } from './binary.ts';

export function needsTerminal(): void {
  beforeEach(({ skip }) => skip(!hasTerminal, 'A pseudo-terminal needs "script" from util-linux.'));
}

/** The binary on a pseudo-terminal, until the test is over. */
export function openTerminal(...args: Parameters<typeof onTerminal>) {
  const { child, seen, done } = onTerminal(...args);
  // This hangs up the terminal. After SIGTERM, `script` would wait for two seconds.
  onTestFinished(async () => void (child.kill('SIGKILL'), await done));
  let mark = 0;
  const text = () => stripVTControlCharacters(seen.stdout.slice(mark)).replaceAll('\r', '');

  /** Waits until what was printed since the last keys matches, and resolves to it. */
  async function sees(pattern: RegExp): Promise<string> {
    await waitFor(() => pattern.test(text())).catch(() => {
      throw new Error(`Expected ${pattern}; the terminal shows ${JSON.stringify(text())}`);
    });
    return text();
  }

  function press(keys: string): void {
    mark = seen.stdout.length;
    child.stdin.write(keys);
  }

  /** Types a line, and resolves to what is printed before the next prompt. */
  async function enter(line: string): Promise<string> {
    press(`${line}\r`);
    return (await sees(/\n[^\n]*> $/)).split('\n').slice(1, -1).join('\n');
  }

  return { seen, done, sees, press, enter };
}
