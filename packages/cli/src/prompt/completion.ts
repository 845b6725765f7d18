import type { CompleterResult } from 'node:readline';
import type { Catalog } from './catalog.ts';

const LOCAL_WORDS = ['HELP', 'CLEAR', 'QUIT', 'EXIT'];

/** The candidates come from the server, and readline prints them as they are. */
const PLAIN_WORD = /^@?[\w.-]+$/;

async function candidatesAfter(words: string[], catalog: Catalog): Promise<string[]> {
  const isHelp = words[0] === 'HELP';
  const [name, second] = isHelp ? words.slice(1) : words;
  const [arities, docs] = await Promise.all([catalog.arities(), catalog.docs()]);
  const names = [...arities.keys()];
  if (name === undefined) {
    return [...names, ...(isHelp ? docs.map(({ group }) => `@${group}`) : LOCAL_WORDS)];
  }
  const subCommands = names.filter((each) => each.startsWith(`${name} `));
  if (second === undefined && subCommands.length > 0) {
    return subCommands.map((each) => each.slice(name.length + 1));
  }
  const title = subCommands.length > 0 ? `${name} ${second}` : name;
  return isHelp ? [] : (docs.find((doc) => doc.name === title)?.keywords ?? []);
}

/** Completes the last word of the text before the cursor, in the case that it was begun in. */
export async function complete(text: string, catalog: Catalog): Promise<CompleterResult> {
  const words = text.replace(/^\s*(\d+\s+)?(@\S+\s+)?/, '').split(/\s+/);
  const begun = words.pop()!;
  const candidates = await candidatesAfter(
    words.map((word) => word.toUpperCase()),
    catalog,
  );
  const endings = candidates
    .filter((word) => PLAIN_WORD.test(word) && word.toUpperCase().startsWith(begun.toUpperCase()))
    .map((word) => word.slice(begun.length))
    .map((ending) => (/[a-z@]/.test(begun) ? ending.toLowerCase() : ending.toUpperCase()));
  const matches = [...new Set(endings)].sort().map((ending) => begun + ending);
  return [matches.length === 1 ? [`${matches[0]} `] : matches, begun];
}
