import { createSite } from '../support/site.ts';
import { seededRandom } from './random.ts';

const POSTS = 400;
const COMMITS_PER_POST = 150;
const PARTS = 'buffer build crypto deps doc events fs http lib net src stream test tls tools util'.split(' ');
const SYLLABLES = 'ba con de fi ga ler mo nu pre ra set ti ver wo xy zen'.split(' ');

/** A blog of release notes, each a long list of commits with links, code and escaped brackets. Gives its folder. */
export function writeChangelogs(): string {
  const random = seededRandom();
  const below = (bound: number): number => Math.floor(random() * bound);
  const several = (count: number, make: () => string | undefined): unknown[] => Array.from({ length: count }, make);
  const word = (): string => several(1 + below(3), () => SYLLABLES[below(SYLLABLES.length)]).join('');

  const commit = (): string => {
    const hash = several(10, () => below(16).toString(16)).join('');
    const change = below(50_000);
    const subject = `**${PARTS[below(PARTS.length)]}**: ${several(3 + below(5), word).join(' ')} ${word()}\\_${word()}`;
    return `- \\[[\`${hash}\`](https://code.example/commit/${hash})] - ${subject} (${word()} ${word()}) [#${change}](https://code.example/pull/${change})`;
  };
  const post = (at: number): [string, string] => {
    const date = new Date(Date.UTC(2016, 0, 1 + 7 * at)).toISOString().slice(0, 10);
    const version = `${1 + Math.floor(at / 20)}.${at % 20}.0`;
    const text = `## Notable changes\n\n${several(60, word).join(' ')}.\n\n## Commits\n\n${several(COMMITS_PER_POST, commit).join('\n')}\n`;
    return [`releases/v${version}.md`, `---\ntitle: Version ${version}\ndate: ${date}\n---\n\n${text}`];
  };
  return createSite(Object.fromEntries(Array.from({ length: POSTS }, (_, at) => post(at))));
}
