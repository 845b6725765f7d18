import { ReplyError, type Client, type Reply } from 'slotwise';
import type { Word } from '../arguments.ts';
import { hideValue } from '../secrets.ts';
import { listOf, readDocs, textOf, titleOf, type CommandDoc } from './command-docs.ts';

const SUB_COMMANDS_AT = 9;

function aritiesIn(reply: Reply | undefined): [string, number][] {
  return listOf(reply)
    .map(listOf)
    .flatMap((info): [string, number][] => [
      [titleOf(textOf(info[0])), Number(info[1])],
      ...aritiesIn(info[SUB_COMMANDS_AT]),
    ]);
}

/** What the server says of its commands, modules' included. Empty if it will not say. */
export class Catalog {
  private readonly answers = new Map<string, Reply>();

  constructor(private readonly client: Client) {}

  /** By name, in capitals. A negative arity is a least number of words. */
  async arities(): Promise<Map<string, number>> {
    return new Map(aritiesIn(await this.ask('COMMAND')));
  }

  /** Servers have these from Redis 7.0 on. */
  async docs(): Promise<CommandDoc[]> {
    return readDocs(await this.ask('COMMAND DOCS'));
  }

  /** The error that the server would give in place of QUEUED. */
  async objectionTo(words: Word[]): Promise<Error | undefined> {
    const arities = await this.arities();
    if (arities.size === 0) return undefined;
    const name = String(words[0]);
    const arity =
      arities.get(words.slice(0, 2).join(' ').toUpperCase()) ?? arities.get(name.toUpperCase());
    if (arity === undefined) return new ReplyError(`ERR unknown command '${hideValue(name)}'`);
    if (arity < 0 ? words.length >= -arity : words.length === arity) return undefined;
    return new ReplyError(`ERR wrong number of arguments for '${name.toLowerCase()}' command`);
  }

  private async ask(question: string): Promise<Reply | undefined> {
    if (!this.answers.has(question)) {
      await this.client.q(question.split(' ')).then(
        (reply) => this.answers.set(question, reply),
        // A refusal will stand, but a server that is down may come back.
        (error) => error instanceof ReplyError && this.answers.set(question, null),
      );
    }
    return this.answers.get(question);
  }
}
