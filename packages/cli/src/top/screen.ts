import { emitKeypressEvents, type Key } from 'node:readline';
import { frame } from './layout.ts';
import type { Row } from './measures.ts';

/** The alternate screen, without a cursor and without wrapping. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l';

/** Takes over the terminal for the live view, and gives it back as it was. */
export class Screen {
  private rows: Row[] | undefined;
  private scroll = 0;
  private isShown = false;

  constructor(private readonly quit: () => void) {
    process.on('exit', this.leave).on('SIGCONT', this.enter).on('SIGTSTP', this.suspend);
    process.on('SIGHUP', quit).on('SIGQUIT', quit);
    process.stdout.on('resize', this.draw);
    if (process.stdin.isTTY) {
      emitKeypressEvents(process.stdin);
      process.stdin.on('keypress', this.onKey);
    }
    this.enter();
  }

  show(rows: Row[]): void {
    this.rows = rows;
    this.draw();
  }

  close(): void {
    this.leave();
    process.off('exit', this.leave).off('SIGCONT', this.enter).off('SIGTSTP', this.suspend);
    process.off('SIGHUP', this.quit).off('SIGQUIT', this.quit);
    process.stdout.off('resize', this.draw);
    if (process.stdin.isTTY) process.stdin.off('keypress', this.onKey).pause();
  }

  private readonly enter = (): void => {
    if (process.stdin.isTTY) process.stdin.setRawMode(true);
    if (!this.isShown) process.stdout.write(ENTER);
    this.isShown = true;
    this.draw();
  };

  private readonly leave = (): void => {
    if (!this.isShown) return;
    this.isShown = false;
    process.stdout.write(LEAVE);
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
  };

  private readonly suspend = (): void => {
    this.leave();
    process.kill(process.pid, 'SIGSTOP');
  };

  private readonly draw = (): void => {
    if (!this.isShown || !this.rows) return;
    const { columns, rows: height } = process.stdout;
    const { lines, scroll } = frame(this.rows, columns || 80, height || 24, this.scroll);
    this.scroll = scroll;
    // Erasing after a full line would take its last character too.
    const text = lines.map((line) => `\x1b[2K${line}`).join('\r\n');
    process.stdout.write(`\x1b[H${text}${lines.length < (height || 24) ? '\r\n\x1b[J' : ''}`);
  };

  private readonly onKey = (_: unknown, { name = '', ctrl }: Key): void => {
    if (ctrl ? name === 'c' || name === 'd' : name === 'q') return this.quit();
    // To the whole job, as the terminal would send it, so that a parent such as npx stops too.
    if (ctrl && name === 'z' && process.platform !== 'win32')
      return void process.kill(0, 'SIGTSTP');
    const page = Math.max((process.stdout.rows || 24) - 3, 1);
    const steps: Record<string, number> = {
      up: -1,
      k: -1,
      down: 1,
      j: 1,
      pageup: -page,
      pagedown: page,
    };
    this.scroll += steps[name] ?? 0;
    this.draw();
  };
}
