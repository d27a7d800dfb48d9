import { distance } from 'fastest-levenshtein';
import * as v from 'valibot';
import { UsageError } from '../errors.ts';
import { LOGIN_VARIABLES } from './login.ts';
import { type Config, configSchema } from './schema.ts';

type Issue = v.BaseIssue<unknown>;

/** The parts of a valibot schema that hold other schemas. */
interface SchemaNode {
  type: string;
  entries?: Record<string, SchemaNode>;
  wrapped?: SchemaNode;
  item?: SchemaNode;
  options?: readonly unknown[];
}

const CREDENTIAL_KEY = /^(password|username|user|auth|api_?key)$/i;

const TYPE_NAMES = new Map([
  ['Array', 'a list'],
  ['Object', 'an object'],
  ['string', 'a string'],
  ['number', 'a number'],
  ['boolean', 'true or false'],
]);

function entriesOf(schema: SchemaNode | undefined): Record<string, SchemaNode> {
  const choices = schema?.type === 'union' ? (schema.options as SchemaNode[]) : [];
  const inner = schema?.wrapped ?? schema?.item ?? choices.find(({ entries }) => entries);
  return inner ? entriesOf(inner) : (schema?.entries ?? {});
}

/** The full name of every key in a schema, such as `recency.scale`. */
function keysOf(schema: SchemaNode, prefix = ''): string[] {
  return Object.entries(entriesOf(schema)).flatMap(([name, inner]) => [
    prefix + name,
    ...keysOf(inner, `${prefix}${name}.`),
  ]);
}

/** A key may be misspelt, or spelt well but put in the wrong block, which counts as one mistake. */
function nearestKey(unknown: string): string {
  const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const block = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1);
  const mistakes = (known: string): number =>
    distance(lastPart(known), lastPart(unknown)) + (block(known) === block(unknown) ? 0 : 1.5);
  return keysOf(configSchema).reduce((best, known) => (mistakes(known) < mistakes(best) ? known : best));
}

function describeUnknownKey(name: string, given: string): string {
  const remedy = CREDENTIAL_KEY.test(given)
    ? `Credentials come from ${LOGIN_VARIABLES}.`
    : `The nearest is "${nearestKey(name.replace(/\[\d+\]/g, ''))}".`;
  return `"${name}" is not a config key. ${remedy}`;
}

/** Valibot writes `Array` and `("a" | "b")`. */
function plainly(type: string): string {
  return (
    TYPE_NAMES.get(type) ??
    type.replace(/^\((.*)\)$/, (_, choices: string) => choices.split(' | ').map(plainly).join(' or '))
  );
}

function describeIssue(issue: Issue, above: v.IssuePathItem[] = []): string {
  const steps = [...above, ...(issue.path ?? [])];
  // Of a value that may be a string or an object, and is an object, the fault lies within.
  const inner = issue.issues?.find(({ path }) => path);
  if (inner) return describeIssue(inner, steps);
  const name = steps
    .map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1);
  if (issue.expected === 'never') return describeUnknownKey(name, String(issue.input));
  if (steps.at(-1)?.origin === 'key' && issue.input === undefined) return `"${name}" is missing.`;
  if (issue.kind === 'schema' && issue.type !== 'custom')
    return `"${name}" must be ${plainly(issue.expected ?? '')}, not ${plainly(issue.received)}.`;
  return `"${name}" is ${JSON.stringify(issue.input)}. ${issue.message.replace(/\.?$/, '.')}`;
}

/** Throws a UsageError that lists the mistakes. `origin` says where the config is from. */
export function checkConfig(value: unknown, origin: string): Config {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new UsageError(`${origin} must give an object, such as { "sources": ["content"] }.`);
  }
  const result = v.safeParse(configSchema, value);
  if (result.success) return result.output;
  throw new UsageError(result.issues.map((issue) => `${origin}: ${describeIssue(issue)}`).join('\n'));
}
