import type { Client, Reply } from 'slotwise';
import type { Word } from '../arguments.ts';
import type { RunFlags } from './flags.ts';

export type Answers = Awaited<ReturnType<Client['qa']>>;

export type Answer = { each: Answers } | { each?: undefined; reply: Reply };

/** Sends a command where the flags say, or else where its keys are. */
export async function send(
  client: Pick<Client, 'q' | 'qn' | 'qa'>,
  { all, role, node }: RunFlags,
  words: Word[],
): Promise<Answer> {
  if (!all && !role) return { reply: await (node ? client.qn(words, node) : client.q(words)) };
  const each = await client.qa(words, { role: role ?? 'all' });
  if (each.length === 0) throw new Error(`There is no ${role} to run it on.`);
  return { each };
}
