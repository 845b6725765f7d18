import type { Word } from '../arguments.ts';
import { UsageError } from '../failure.ts';
import { escapeText } from '../output/escape.ts';
import type { Catalog } from './catalog.ts';
import type { CommandDoc } from './command-docs.ts';

const OVERVIEW = `Type a command, quoted as in redis-cli. A number before it repeats it.
  help COMMAND   its arguments and what it does
  help @GROUP    the commands of a group, such as @list
  @NODE, @all    before a command, runs it on that node or on each
  clear          clears the screen
  quit, exit     leave, as does Ctrl-D
  Tab            completes commands and keywords
  Ctrl-C         ends the running command`.split('\n');

const usageOf = ({ name, syntax }: CommandDoc) => `${name} ${syntax}`.trim();

function describe(topic: string, docs: CommandDoc[]): string[] {
  const isListed = ({ name, group }: CommandDoc) =>
    name.startsWith(`${topic} `) || `@${group.toUpperCase()}` === topic;
  const listed = docs.filter(isListed).sort((a, b) => a.name.localeCompare(b.name));
  if (listed.length > 0) return listed.flatMap((doc) => [usageOf(doc), `  ${doc.summary}`]);
  const doc = docs.find(({ name }) => name === topic);
  if (!doc) return [];
  const facts = [doc.since && `Since ${doc.since}.`, doc.group && `Group @${doc.group}.`];
  return [usageOf(doc), `  ${doc.summary}`, `  ${facts.filter(Boolean).join(' ')}`];
}

/** The answer to `help`, ready for a terminal. */
export async function helpLines(topic: Word[], catalog: Catalog): Promise<string[]> {
  if (topic.length === 0) return OVERVIEW;
  const docs = await catalog.docs();
  if (docs.length === 0) {
    throw new Error(
      'The server did not answer COMMAND DOCS, which needs Redis 7.0 and permission.',
    );
  }
  // Arguments may follow the name, as when `help` is put before a line that failed.
  for (const length of [2, 1]) {
    const lines = describe(topic.slice(0, length).join(' ').toUpperCase(), docs);
    if (lines.length > 0) return lines.map(escapeText);
  }
  throw new UsageError('The server has no such command or group. Tab lists them.');
}
