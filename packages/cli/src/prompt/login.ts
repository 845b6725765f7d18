import { SlotwiseError } from 'slotwise';
import type { Word } from '../arguments.ts';
import { withClient, type Target } from '../config/target.ts';
import { messageOf } from '../failure.ts';
import type { Output } from '../output/output.ts';
import { nameOf, parseLine } from '../run/line.ts';
import { LineEditor } from './line-editor.ts';

export const needsLogin = (error: unknown) =>
  error instanceof SlotwiseError &&
  error.code === 'CONNECT_FAILED' &&
  error.message.includes('NOAUTH');

/** The login that an AUTH or a HELLO carries, if any. */
export function loginIn(
  command: readonly Word[],
): { username: string; password: string } | undefined {
  const words = command.map(String);
  const at = /^hello$/i.test(words[0]!) ? words.findIndex((word) => /^auth$/i.test(word)) : 0;
  if (!/^auth$/i.test(words[at] ?? '')) return undefined;
  const [first = '', second] = words.slice(at + 1);
  return second === undefined
    ? { username: 'default', password: first }
    : { username: first, password: second };
}

/** Reads lines until one is an AUTH that works. Nothing, if the user leaves first. */
export async function askForLogin(target: Target, out: Output): Promise<Target | undefined> {
  const editor = new LineEditor([], (text) => Promise.resolve([[], text]));
  try {
    for (;;) {
      out.tell('The server needs a password. Type AUTH PASSWORD, or AUTH USER PASSWORD.');
      const typed = await editor.read('(not logged in)> ');
      const parsed = parseLine(typed?.line);
      const words = Array.isArray(parsed) ? parsed.map(String) : [];
      if (!typed || /^(quit|exit)$/.test(nameOf(words))) return undefined;
      if (nameOf(words) !== 'auth' || words.length < 2 || words.length > 3) continue;
      const login = { password: words.at(-1), username: words.length > 2 ? words[1] : undefined };
      const next = { ...target, options: { ...target.options, ...login } };
      try {
        return await withClient(next, () => Promise.resolve(next));
      } catch (error) {
        out.complain(messageOf(error));
      }
    }
  } finally {
    editor.close();
  }
}
