import type { CompleterResult } from 'node:readline';
import { createInterface, type Interface } from 'node:readline/promises';
import { HISTORY_SIZE } from './history.ts';

/** Reads typed lines, and turns Ctrl-C into the end of whatever is going on. */
export class LineEditor {
  /** Whether it was closed by Ctrl-C on an empty line. */
  wasInterrupted = false;
  private readonly editor: Interface;
  private readonly typedAhead: string[] = [];
  private running: AbortController | undefined;
  private wake = () => {};
  private isOpen = true;

  constructor(history: string[], complete: (text: string) => Promise<CompleterResult>) {
    this.editor = createInterface({
      input: process.stdin,
      output: process.stderr,
      history,
      historySize: HISTORY_SIZE,
      completer: complete,
    });
    this.editor
      .on('line', (line) => {
        this.typedAhead.push(line);
        this.wake();
      })
      .on('close', () => {
        this.isOpen = false;
        this.wake();
      })
      .on('SIGINT', this.interrupt)
      // Readline pauses on Ctrl-Z, and leaves the rest to us.
      .on('SIGCONT', () => this.editor.resume());
    // Ctrl-C is a signal, not a key, if standard error is no terminal or the input has ended.
    process.on('SIGINT', this.interrupt);
  }

  /** The next line, with a signal that Ctrl-C fires until this is called again. */
  async read(prompt: string): Promise<{ line: string; signal: AbortSignal } | undefined> {
    this.running = undefined;
    if (this.typedAhead.length === 0 && this.isOpen) {
      this.editor.setPrompt(prompt);
      this.editor.prompt(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
      this.editor.setPrompt('');
    }
    const line = this.typedAhead.shift();
    if (line === undefined) return void process.stderr.write('\n');
    this.running = new AbortController();
    return { line, signal: this.running.signal };
  }

  clearScreen(): void {
    if (this.editor.terminal) process.stderr.write('\x1b[H\x1b[2J');
  }

  close(): void {
    process.off('SIGINT', this.interrupt);
    this.editor.close();
  }

  private readonly interrupt = (): void => {
    const { editor, running } = this;
    const wasBusy = running !== undefined || this.typedAhead.length > 0;
    // Lines that were pasted after a command must not run without it.
    this.typedAhead.length = 0;
    const hadText = this.isOpen && Boolean(editor.line);
    if (hadText) {
      editor.write(null, { ctrl: true, name: 'e' });
      editor.write(null, { ctrl: true, name: 'u' });
    }
    if (running) running.abort();
    else if (wasBusy) this.editor.prompt();
    else if (!hadText) {
      this.wasInterrupted = true;
      editor.close();
    }
  };
}
