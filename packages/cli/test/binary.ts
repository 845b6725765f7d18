import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

const root = resolve(import.meta.dirname, '../../..');
const builds = join(root, 'packages/cli/dist');
const DAY_MS = 86_400_000;

function sourceHash(): string {
  const sources = fs.readdirSync(join(root, 'packages')).flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    if (!fs.existsSync(folder)) return [];
    return fs.readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file)));
  });
  const hash = createHash('sha1');
  for (const file of [join(root, 'package.json'), join(root, 'tsdown.config.ts'), ...sources]) {
    if (/\.(ts|json)$/.test(file)) hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** One build for each state of the source, renamed into place so that test files can share it. */
function build(): string {
  const folder = join(builds, sourceHash());
  if (fs.existsSync(folder)) {
    fs.utimesSync(folder, new Date(), new Date());
    return folder;
  }
  fs.mkdirSync(builds, { recursive: true });
  for (const old of fs.readdirSync(builds).map((name) => join(builds, name))) {
    const usedAt = fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (usedAt < Date.now() - DAY_MS) fs.rmSync(old, { recursive: true, force: true });
  }
  const draft = fs.mkdtempSync(join(builds, 'draft-'));
  const tsdown = join(root, 'node_modules/.bin/tsdown');
  execFileSync(tsdown, ['--no-dts', '--out-dir', draft], { cwd: root, stdio: 'pipe' });
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

export const built = build();
export const bin = join(built, 'cli.cjs');

export const scratch = fs.mkdtempSync(join(tmpdir(), 'slotwise-cli-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

let files = 0;

export function save(content: string | Buffer | object, name = `file-${++files}.json`): string {
  const isText = typeof content === 'string' || Buffer.isBuffer(content);
  fs.writeFileSync(join(scratch, name), isText ? content : JSON.stringify(content, null, 2));
  return name;
}

/** The options that choose a client with this config. */
export const using = (config: object) => ['--config', save({ main: config })];

interface Options {
  input?: string | Buffer;
  env?: Record<string, string>;
}

function launch(command: string, args: string[], { input, env }: Options) {
  const child = spawn(command, args, { cwd: scratch, env: { ...process.env, ...env } });
  const chunks: Buffer[] = [];
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (seen.stdout += chunks[chunks.push(chunk) - 1]));
  child.stderr.on('data', (chunk) => (seen.stderr += chunk));
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  const done = once(child, 'close').then(([status]) => {
    const bytes = Buffer.concat(chunks);
    const stdout = bytes.toString();
    const lines = stdout.split(/\r?\n/).slice(0, -1);
    const json = () => JSON.parse(stdout);
    return { status, stdout, stderr: seen.stderr, bytes, lines, json };
  });
  return { child, seen, done };
}

export const start = (args: string[], options: Options = {}) =>
  launch(process.execPath, [bin, ...args], options);

export const slotwise = (args: string[], options: Options = {}) =>
  start(args, { input: '', ...options }).done;

export const hasTerminal = /util-linux/.test(String(spawnSync('script', ['--version']).stdout));

/**
 * Runs it on a pseudo-terminal, where both outputs arrive as `stdout`. `around` makes the shell's
 * line from the command.
 */
export function onTerminal(
  args: string[],
  { env = {}, around = (command: string) => `exec ${command}` } = {},
) {
  const words = [process.execPath, bin, ...args].map((w) => `'${w.replaceAll("'", "'\\''")}'`);
  return launch('script', ['-qec', around(words.join(' ')), '/dev/null'], {
    env: { TERM: 'xterm', SHELL: '/bin/sh', SLOTWISE_HISTORY: '', ...env },
  });
}
