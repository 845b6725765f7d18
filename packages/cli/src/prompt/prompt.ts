import { SlotwiseError, type Client } from 'slotwise';
import type { Word } from '../arguments.ts';
import { withClient, type Target } from '../config/target.ts';
import type { Context } from '../context.ts';
import { STATUS, UsageError } from '../failure.ts';
import { escapeText } from '../output/escape.ts';
import type { RunFlags } from '../run/flags.ts';
import { nameOf, parseLine } from '../run/line.ts';
import { isListening, listen } from '../run/listen.ts';
import { Printer } from '../run/printer.ts';
import { Catalog } from './catalog.ts';
import { complete } from './completion.ts';
import { helpLines } from './help.ts';
import { History } from './history.ts';
import { LineEditor } from './line-editor.ts';
import { askForLogin, needsLogin } from './login.ts';
import { Session } from './session.ts';

const hasCode = (error: Error, ...codes: string[]) =>
  error instanceof SlotwiseError && codes.includes(error.code);

/** Options cannot be changed once the prompt is open. */
function inPromptTerms(error: Error): Error {
  const advice = 'Put @NODE before it for one, or @all for each.';
  error.message = error.message.replace(
    /Use (qn\(\)|scanKeys\(\), or qn\(\)) for one node.*/,
    advice,
  );
  return error;
}

/** Runs typed lines until the user leaves. */
class Prompt {
  private readonly printer: Printer;
  /** Lines of an open transaction, which no server has accepted yet. */
  private unsaved: string[] = [];

  constructor(
    private readonly context: Context<RunFlags>,
    private readonly session: Session,
    private readonly catalog: Catalog,
    private readonly editor: LineEditor,
    private readonly history: History,
  ) {
    this.printer = new Printer(context.out);
  }

  async run(clientName: string | undefined): Promise<number> {
    const { flags, out } = this.context;
    let status: number = STATUS.ok;
    for (let typed; (typed = await this.editor.read(this.label(clientName)));) {
      const words = parseLine(typed.line);
      const isWellFormed = Array.isArray(words);
      if (isWellFormed && words.length === 0) continue;
      if (isWellFormed && /^(quit|exit)$/.test(nameOf(words))) break;
      if (out.isClosed) {
        out.complain('The output was closed. That line was not run.');
        return STATUS.outputClosed;
      }
      const errors = await (isWellFormed
        ? this.repeat(words, typed.signal)
        : this.printer.fail(words));
      await this.save(typed.line, isWellFormed ? nameOf(words) : '', errors);
      if (errors.every((error) => hasCode(error, 'ABORTED'))) continue;
      status = STATUS.failed;
      if (!flags.bail) continue;
      out.complain('Stopped.');
      break;
    }
    return this.editor.wasInterrupted ? STATUS.interrupted : status;
  }

  private label(clientName: string | undefined): string {
    const { client, database, inTransaction } = this.session;
    const byMode = client.mode === 'standalone' ? client.nodes()[0]?.name : client.mode;
    const place = this.context.flags.node ?? clientName ?? byMode;
    return escapeText(`${place}${database ? `[${database}]` : ''}${inTransaction ? '(TX)' : ''}> `);
  }

  /** A line that failed may be a mistyped AUTH or a bare password, which no pattern can tell. */
  private async save(line: string, name: string, errors: Error[]): Promise<void> {
    const isUnderstood = errors.every((error) => hasCode(error, 'ABORTED', 'WRONGTYPE'));
    if (isUnderstood) this.unsaved.push(line);
    if (this.session.inTransaction) return;
    const lines = isUnderstood && name !== 'discard' && name !== 'reset' ? this.unsaved : [];
    this.unsaved = [];
    for (const each of lines) await this.history.add(each);
  }

  /** As in redis-cli, `3 PING` runs three times. */
  private async repeat(words: Word[], signal: AbortSignal): Promise<Error[]> {
    const hasCount = words.length > 1 && /^[1-9]\d*$/.test(nameOf(words));
    const command = hasCount ? words.slice(1) : words;
    let errors: Error[] = [];
    for (let left = hasCount ? Number(words[0]) : 1; left > 0; left--) {
      errors = await this.execute(command, signal).catch((error: Error) => {
        if (!hasCode(error, 'ABORTED')) return this.printer.fail(inPromptTerms(error));
        const mayHaveRun = (error as SlotwiseError).outcome !== 'not-executed';
        this.context.out.tell(
          mayHaveRun ? 'Interrupted. The command may have run.' : 'Interrupted.',
        );
        return [error];
      });
      if (errors.length > 0 || signal.aborted || this.context.out.isClosed) break;
      // A command that is answered here would never let Ctrl-C be read.
      if (left > 1) await new Promise(setImmediate);
    }
    return errors;
  }

  private async execute(words: Word[], signal: AbortSignal): Promise<Error[]> {
    const { context, session } = this;
    const name = nameOf(words);
    if (name === 'clear') this.editor.clearScreen();
    else if (name === 'help' || name === '?') {
      for (const line of await helpLines(words.slice(1), this.catalog)) context.out.tell(line);
    } else if (/^[ps]?unsubscribe$/.test(name)) {
      throw new UsageError('Nothing is subscribed. Ctrl-C ends a subscription.');
    } else if (name.startsWith('@')) {
      const [place, ...command] = words;
      const answer = await session.sendTo(String(place).slice(1), command, signal);
      return this.printer.show(command, answer);
    } else if (isListening(words) && !session.inTransaction) {
      await session.asUser((client) => listen(client, words, context, signal));
    } else return this.printer.show(words, await session.send(words, signal));
    return [];
  }
}

async function converse(
  client: Client,
  target: Target,
  context: Context<RunFlags>,
): Promise<number> {
  const catalog = new Catalog(client);
  const session = new Session(client, target, context.flags, catalog);
  const history = new History((message) => context.out.complain(message));
  const editor = new LineEditor(await history.load(), (text) => complete(text, catalog));
  try {
    return await new Prompt(context, session, catalog, editor, history).run(target.name);
  } finally {
    editor.close();
    await session.close();
  }
}

export async function prompt(target: Target, context: Context<RunFlags>): Promise<number> {
  const start = (chosen: Target) =>
    withClient(chosen, (client) => converse(client, chosen, context));
  try {
    return await start(target);
  } catch (error) {
    if (!needsLogin(error)) throw error;
    const withLogin = await askForLogin(target, context.out);
    return withLogin ? start(withLogin) : STATUS.failed;
  }
}
