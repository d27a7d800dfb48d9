import { createRequire } from 'node:module';
import type * as TypeScriptPlugin from '@sveltejs/acorn-typescript';
import type * as Acorn from 'acorn';
import { InvalidFileError } from '../../shared/reader.ts';
import { MARKDOWN_LIMITS } from '../limits.ts';

/** The parsers are loaded on need, since most sites have no script to read. */
const require = createRequire(import.meta.url);

/** The syntax tree of JavaScript or TypeScript, as a module or as CommonJS. */
export function parseScript(code: string, isTypeScript: boolean): Acorn.Program {
  if (code.length > MARKDOWN_LIMITS.dataLength) {
    throw new InvalidFileError(
      `The script is over the limit of ${MARKDOWN_LIMITS.dataLength} characters. Split it.`,
      1,
    );
  }
  const { Parser }: typeof Acorn = require('acorn');
  const plugin: typeof TypeScriptPlugin | undefined = isTypeScript ? require('@sveltejs/acorn-typescript') : undefined;
  try {
    return (plugin ? Parser.extend(plugin.tsPlugin()) : Parser).parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      allowReturnOutsideFunction: true,
      locations: isTypeScript,
    });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: Acorn.Position };
    throw new InvalidFileError(`Broken JavaScript: ${message.replace(/ \(\d+:\d+\)$/, '')}. Mend it.`, loc?.line ?? 1);
  }
}

const SCOPE = /^(Program|BlockStatement|For\w*Statement|CatchClause|\w*Function(Expression|Declaration))$/;

/** Every node, in the order of the code, with the block or function around it. */
export function* nodesOf(root: Acorn.AnyNode): Iterable<{ node: Acorn.AnyNode; scope: Acorn.AnyNode }> {
  const waiting = [{ node: root, scope: root }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    yield next;
    const scope = SCOPE.test(next.node.type) ? next.node : next.scope;
    for (const node of Object.values(next.node).flat().reverse()) {
      if (typeof node?.type === 'string') waiting.push({ node, scope });
    }
  }
}

/** `a.b.c` as its names, and `require('a').b` as `b`. */
export function namesOf(expression: Acorn.AnyNode): string[] {
  const names: string[] = [];
  let node = expression;
  for (; node.type === 'MemberExpression'; node = node.object) {
    const { property, computed } = node;
    const written = property.type === 'Literal' ? String(property.value) : '';
    names.push(property.type === 'Identifier' && !computed ? property.name : written);
  }
  if (node.type === 'Identifier') names.push(node.name);
  return names.reverse();
}
