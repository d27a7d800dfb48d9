import type { Stash } from './stash.ts';

/** After a backtick, a tag is only named. */
const FLOW_TAG = /\{%-?\s*(end)?(if|unless|case|for|elsif|elif|else)\b([^{}%]*)%\}(?!`[^`{])/g;
const ENVIRONMENT_TEST = /^jekyll\.environment ?([=!])= ?["'](\w+)["']$/;

interface Block {
  /** Where the present branch began, if it is never printed. */
  hiddenFrom?: number;
  /** Whether a branch so far is always printed, so that no later one is. */
  isDecided: boolean;
}

/** Stashes the branches of Liquid's `if` and `unless` that a production build never prints. */
export function stashDeadBranches(markdown: string, stash: Stash): string {
  let result = '';
  let position = 0;
  for (const [from, to] of deadBranches(markdown).sort(([a], [b]) => a - b)) {
    if (from < position) continue;
    result += markdown.slice(position, from) + stash.put(markdown.slice(from, to));
    position = to;
  }
  return result + markdown.slice(position);
}

function deadBranches(markdown: string): [from: number, to: number][] {
  const branches: [number, number][] = [];
  const open: Block[] = [];
  for (const { 1: isEnd, 2: name = '', 3: condition = '', index } of markdown.matchAll(FLOW_TAG)) {
    const previous = isEnd || name.startsWith('el') ? open.pop() : { isDecided: false };
    if (previous?.hiddenFrom !== undefined) branches.push([previous.hiddenFrom, index]);
    if (isEnd || !previous) continue;
    const truth = truthOf(condition.replace(/-$/, '').trim());
    const isPrinted = name === 'unless' && truth !== undefined ? !truth : truth;
    open.push({
      hiddenFrom: previous.isDecided || isPrinted === false ? index : undefined,
      isDecided: previous.isDecided || isPrinted === true,
    });
  }
  return branches;
}

/** Undefined for a condition that depends on the site's data. */
function truthOf(condition: string): boolean | undefined {
  if (condition === 'true' || condition === 'false') return condition === 'true';
  const [, operator, environment] = ENVIRONMENT_TEST.exec(condition) ?? [];
  if (environment !== 'production' && environment !== 'development') return undefined;
  return (environment === 'production') === (operator === '=');
}
