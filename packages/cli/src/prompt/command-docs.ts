import type { Reply } from 'slotwise';

/** One command or sub-command, as COMMAND DOCS describes it. */
export interface CommandDoc {
  /** In capitals: `GET`, `CONFIG SET`. */
  name: string;
  syntax: string;
  summary: string;
  since: string;
  group: string;
  /** The fixed words among its arguments, such as `NX`. */
  keywords: string[];
}

type Fields = Record<string, Reply | undefined>;

/** A map, which RESP2 sends as a flat list. */
function fieldsOf(reply: Reply | undefined): Fields {
  if (!Array.isArray(reply)) return typeof reply === 'object' && reply ? (reply as Fields) : {};
  return Object.fromEntries(
    reply.flatMap((item, at) => (at % 2 ? [] : [[textOf(item), reply[at + 1]] as const])),
  );
}

export const listOf = (reply: Reply | undefined) => (Array.isArray(reply) ? reply : []);

export const textOf = (reply: Reply | undefined) => (typeof reply === 'string' ? reply : '');

export const titleOf = (name: string) => name.replace('|', ' ').toUpperCase();

const argumentsOf = (fields: Fields) => listOf(fields.arguments).map(fieldsOf);

function syntaxOf(argument: Fields): string {
  const [type, token] = [textOf(argument.type), textOf(argument.token)];
  const flags = listOf(argument.flags);
  const parts = argumentsOf(argument).map(syntaxOf);
  const value =
    type === 'pure-token' ? '' : parts.join(type === 'oneof' ? '|' : ' ') || textOf(argument.name);
  const once = `${token} ${value}`.trim();
  const again = flags.includes('multiple_token') ? once : value;
  const whole = flags.includes('multiple') ? `${once} [${again} ...]` : once;
  return flags.includes('optional') ? `[${whole}]` : whole;
}

function keywordsOf(fields: Fields): string[] {
  return [textOf(fields.token), ...argumentsOf(fields).flatMap(keywordsOf)].filter(Boolean);
}

/** Every command in a reply to COMMAND DOCS, each followed by its sub-commands. */
export function readDocs(reply: Reply | undefined): CommandDoc[] {
  return Object.entries(fieldsOf(reply)).flatMap(([name, value]) => {
    const fields = fieldsOf(value);
    const doc = {
      name: titleOf(name),
      syntax: argumentsOf(fields).map(syntaxOf).join(' '),
      summary: textOf(fields.summary),
      since: textOf(fields.since),
      group: textOf(fields.group),
      keywords: keywordsOf(fields),
    };
    return [doc, ...readDocs(fields.subcommands)];
  });
}
