import { open, type FileHandle } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { UNSAFE } from '../output/escape.ts';
import { readLines } from '../text-input.ts';
import { isSensitive } from './sensitive.ts';

export const HISTORY_SIZE = 1000;
const MAX_LINE_LENGTH = 4096;
const OWNER_ONLY = 0o600;

/** Readline draws a recalled line as it is, so one with a control character is left out too. */
const isFit = (line: string) =>
  line.trim() !== '' &&
  line.length <= MAX_LINE_LENGTH &&
  line.search(UNSAFE) < 0 &&
  !isSensitive(line);

/** Typed lines, kept between prompts. Each is appended, so several prompts can share the file. */
export class History {
  private path = process.env.SLOTWISE_HISTORY ?? join(homedir(), '.slotwise_history');
  private last: string | undefined;

  constructor(private readonly complain: (message: string) => void) {}

  /** The newest first. A file that has grown long, or was saved in another form, is rewritten. */
  async load(): Promise<string[]> {
    const lines: string[] = [];
    await this.withFile(async (file) => {
      const bytes = await file.readFile();
      let isReadable = true;
      for await (const line of readLines([bytes], 'It')) {
        isReadable &&= line !== undefined;
        lines.push(...(line?.split('\r').filter(isFit) ?? []));
      }
      if (!isReadable) this.complain(`Lines that are not UTF-8 are dropped from ${this.path}.`);
      if (lines.length > 2 * HISTORY_SIZE) lines.splice(0, lines.length - HISTORY_SIZE);
      const text = lines.map((line) => `${line}\n`).join('');
      if (bytes.equals(Buffer.from(text))) return;
      await file.truncate();
      await file.appendFile(text);
    });
    this.last = lines.at(-1);
    return lines.slice(-HISTORY_SIZE).reverse();
  }

  async add(line: string): Promise<void> {
    if (line === this.last || !isFit(line)) return;
    this.last = line;
    await this.withFile((file) => file.appendFile(`${line}\n`));
  }

  /** The prompt works without a history, so a failure is told once and turns it off. */
  private async withFile(use: (file: FileHandle) => Promise<void>): Promise<void> {
    if (this.path === '') return;
    let file;
    try {
      file = await open(this.path, 'a+', OWNER_ONLY);
      // Such as /dev/null, whose mode is not ours to change.
      if (!(await file.stat()).isFile()) return;
      await file.chmod(OWNER_ONLY);
      await use(file);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = code?.startsWith('E') ? code : message;
      this.complain(`The history is not kept, since ${this.path} cannot be used (${cause}).`);
      this.path = '';
    } finally {
      await file?.close();
    }
  }
}
