import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

function problemsOf(name, extraOptions) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    pathOf('../../../tsconfig.base.json'),
    extraOptions,
    ts.sys,
  );
  const file = pathOf(name);
  const program = ts.createProgram([file], options);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ file, start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

test(
  'right calls get exact types, and wrong ones fail in the compiler',
  { timeout: 180_000 },
  () => {
    expect(problemsOf('types.test-d.ts', {})).toEqual([]);
  },
);

test('options take undefined under exactOptionalPropertyTypes', { timeout: 180_000 }, () => {
  expect(problemsOf('optional.test-d.ts', { exactOptionalPropertyTypes: true })).toEqual([]);
});

test('every command has a sentence to hover, and every time states its unit', () => {
  const text = readFileSync(pathOf('../src/contract/commands.generated.ts'), 'utf8');
  const unexplained = [];
  let methods = 0;
  const isTime =
    /^(timeout|seconds|milliseconds|ttl|block|idle|minIdleTime|idletime|time|[ep]x(At)?|unixTime.*)$/;
  const statesUnit = (node) =>
    /seconds/i.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));
  const isOption = (node) => ts.findAncestor(node, ts.isTypeAliasDeclaration) !== undefined;
  function visit(node) {
    const name = node.name?.getText();
    if (ts.isMethodSignature(node)) {
      methods++;
      if (!/\w+ \w+.*\./s.test(ts.getTextOfJSDocComment(node.jsDoc?.[0].comment) ?? ''))
        unexplained.push(name);
    } else if (
      ts.isPropertySignature(node) &&
      isTime.test(name) &&
      isOption(node) &&
      /number/.test(node.type.getText())
    ) {
      if (!statesUnit(node)) unexplained.push(node.getText());
    } else if (
      ts.isParameter(node) &&
      isTime.test(name) &&
      !/seconds/i.test(name) &&
      !statesUnit(node.parent)
    ) {
      unexplained.push(`${node.parent.name.getText()}(${name})`);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('commands.ts', text, ts.ScriptTarget.Latest, true));
  expect(methods).toBeGreaterThan(250);
  expect(unexplained).toEqual([]);
});
