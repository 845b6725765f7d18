import type { Reply } from 'slotwise';
import type { Word } from '../arguments.ts';
import { messageOf } from '../failure.ts';
import { escapeText } from '../output/escape.ts';
import type { Output } from '../output/output.ts';
import { labelled, leavesOf, replyBytes, replyLines } from '../output/reply.ts';
import type { Answer, Answers } from './send.ts';

/** Commands that answer with a report of several lines. */
const PROSE = /^(info|lolwut|cluster (info|nodes)|client (list|info)|\w+ doctor|latency graph)\b/i;

/** Prints what became of commands. `where` goes before each message. */
export class Printer {
  constructor(private readonly out: Output) {}

  /** Prints the command's replies, reports its errors, and resolves to those. */
  async show(words: Word[], answer: Answer, where = ''): Promise<Error[]> {
    const isProse = PROSE.test(words.slice(0, 2).join(' '));
    if (!answer.each) {
      await this.print(answer.reply, isProse);
      return this.check(answer.reply, where);
    }
    await this.printEach(answer.each, isProse);
    return answer.each.flatMap(({ node, reply }) => this.check(reply, `${where}${node.name}: `));
  }

  async fail(error: Error, where = ''): Promise<Error[]> {
    const { out } = this;
    // So that the nth line of JSON still belongs to the nth command.
    if (out.isJson) await out.json(error);
    out.complain(where + messageOf(error));
    return [error];
  }

  private check(reply: Reply, where: string): Error[] {
    const { out } = this;
    const leaves = leavesOf(reply);
    // Values are Buffers here, but a map's fields have been through UTF-8.
    if (leaves.some((leaf) => typeof leaf === 'string' && leaf.includes('\ufffd'))) {
      out.complain(`${where}A field's name may not be UTF-8. Use --resp2 for its exact bytes.`);
    }
    const errors = leaves.filter((leaf) => leaf instanceof Error);
    for (const error of errors) out.complain(where + messageOf(error));
    return errors;
  }

  private print(reply: Reply, isProse: boolean): Promise<void> {
    const { out } = this;
    if (!out.isJson && !out.isTerminal) return out.write(replyBytes(reply));
    return out.result(reply, () => replyLines(reply, isProse));
  }

  private printEach(answers: Answers, isProse: boolean): Promise<void> {
    const rows = answers.map(({ node, reply }) => ({ node: node.name, role: node.role, reply }));
    return this.out.result(rows, () =>
      rows.flatMap(({ node, role, reply }) => {
        if (reply instanceof Error) return [];
        const label = `${escapeText(node)} (${role}):`;
        const lines = replyLines(reply, isProse);
        return lines.length > 1 ? [label, ...labelled('  ', lines)] : `${label} ${lines[0]}`;
      }),
    );
  }
}
