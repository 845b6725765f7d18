import { Command, CommanderError, Option } from 'commander';
import { version } from '../../../package.json';
import { wholeNumber } from './arguments.ts';
import { arrange, unshield } from './command-line.ts';
import { addAudit } from './commands/audit.ts';
import { addBigKeys } from './commands/bigkeys.ts';
import { addConfig } from './commands/config.ts';
import { addDev } from './commands/dev.ts';
import { addHotKeys } from './commands/hotkeys.ts';
import { addLocate } from './commands/locate.ts';
import { addRebalance } from './commands/rebalance.ts';
import { addRun } from './commands/run.ts';
import { addScan } from './commands/scan.ts';
import { addScripts } from './commands/scripts.ts';
import { addTop } from './commands/top.ts';
import { addTopology } from './commands/topology.ts';
import { DEFAULT_FILE } from './config/target.ts';
import type { Attach } from './context.ts';
import { messageOf, STATUS, statusOf } from './failure.ts';
import { Output } from './output/output.ts';
import { hideCredentials, hideValue } from './secrets.ts';

const SUB_COMMANDS = [
  addRun,
  addTopology,
  addTop,
  addLocate,
  addScan,
  addScripts,
  addConfig,
  addAudit,
  addHotKeys,
  addBigKeys,
  addRebalance,
  addDev,
];

const EPILOGUE = `
Examples:
  slotwise -u redis://host:6379 GET greeting
  slotwise -u redis://host:6379             # a prompt
  slotwise --cluster host:7000 topology
  slotwise --name sessions audit --json
  slotwise help run

Exit status: 0 success, 1 failure or warnings, 2 a mistake in the command line
or a file, 130 interrupted.`;

/** Splits at commas, except those in a URL's password and those before a setting's `name=`. */
function addSeeds(list: string, earlier: string[] = []): string[] {
  const seeds = list.match(/\s*(?:[a-z]+:\/\/[^/]*@)?[^,]+(?:,\s*\w+\s*=[^,]*)*/gi) ?? [];
  return [...earlier, ...seeds.map((seed) => seed.trim())];
}

/** Commander quotes what it does not understand, which may be a password. */
function usageMessage(text: string): string {
  return text
    .trim()
    .replace(/^error: /, '')
    .replace(/(?<=^unknown \w+ ').*(?=')/s, hideValue)
    .replace(/(?<=(argument|value) ').*(?=' is invalid)/s, hideCredentials)
    .replace('\n(Did', ' (Did');
}

function createProgram(): Command {
  const fileFlags = ['config', 'name'];
  return new Command('slotwise')
    .description('Inspect and operate Redis and Valkey: servers, clusters, rings and Sentinel.')
    .addOption(
      new Option('-u, --url <address>', 'one server: host:port, a URL or a socket path').conflicts([
        'cluster',
        ...fileFlags,
      ]),
    )
    .addOption(
      new Option('--cluster <seeds>', 'one or more nodes of a cluster, with commas between')
        .argParser(addSeeds)
        .conflicts(fileFlags),
    )
    .option('--config <file>', `clients by name, as JSON (default: ${DEFAULT_FILE})`)
    .option('--name <name>', 'the client to use, if the file has several')
    .option('--tls', 'connect with TLS, as rediss:// does')
    .option('--timeout <ms>', 'for connecting and for each command', wholeNumber(1, 2 ** 31 - 1))
    .option('--json', 'print JSON, one value a line')
    .version(version, '--version')
    .addHelpText('after', EPILOGUE)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError() {} })
    .exitOverride();
}

/** Runs one command line, and resolves to its exit status. */
export async function runProgram(argv: string[]): Promise<number> {
  // A failed write is dealt with by whoever made it.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const program = createProgram();
  let output: Output | undefined;
  const out = () => (output ??= new Output(program.getOptionValue('json') === true));
  let status: number = STATUS.ok;
  const attach: Attach = (command, work) =>
    command.action(async () => {
      const args = command.args.map(unshield);
      status = await work({ flags: command.optsWithGlobals<never>(), args, out: out() });
    });
  for (const add of SUB_COMMANDS) add(program, attach);

  try {
    await program.parseAsync(arrange(program, argv), { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      out().complain(messageOf(error));
      return statusOf(error);
    }
    if (error.exitCode === 0) return STATUS.ok;
    if (error.code !== 'commander.help') {
      out().complain(usageMessage(error.message));
      out().tell('See "slotwise --help".');
    }
    return STATUS.usage;
  } finally {
    output?.clearProgress();
  }
}
