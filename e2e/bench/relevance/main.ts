// `npm run bench:relevance [-- SUITE...]`: scores Freshfind and Pagefind on the suites. See docs/ranking.md.
import { Argument, Command } from 'commander';
import { scoreRanking } from '../../../indexer/src/check/score.ts';
import beginRun from '../../support/run.ts';
import { type Answer, askFreshfind, askPagefind } from './answers.ts';
import { landsNear } from './landing.ts';
import { SUITES, type Suite, type SuiteQuery } from './suites.ts';

interface Figure {
  name: string;
  counts(query: SuiteQuery): boolean;
  score(query: SuiteQuery, answer: Answer): number;
}

function figuresOf({ site, queries }: Suite): Figure[] {
  const ofKind = (kind: string): Figure => {
    // A question has many right pages, and the other kinds have one that is enough.
    const measure = kind === 'question' ? 'ndcg' : 'mrr';
    return {
      name: kind,
      counts: (query) => query.kind === kind,
      score: ({ relevant }, { urls }) => scoreRanking(urls, relevant)[measure],
    };
  };
  const lands: Figure = {
    name: 'lands',
    counts: ({ places }) => places?.every((place) => place.includes('#')) ?? false,
    score: ({ places = [] }, { opens }) => Number(opens !== undefined && landsNear(site.source, opens, places)),
  };
  return [...[...new Set(queries.map(({ kind }) => kind))].map(ofKind), lands];
}

async function report(name: string, suite: Suite): Promise<void> {
  const sides = [await askFreshfind(suite), await askPagefind(suite)];
  for (const figure of figuresOf(suite)) {
    const counted = [...suite.queries.entries()].filter(([, query]) => figure.counts(query));
    if (counted.length === 0) continue;
    const means = sides.map((answers) => {
      const total = counted.reduce((sum, [at, query]) => sum + figure.score(query, answers[at] as Answer), 0);
      return (total / counted.length).toFixed(3);
    });
    console.log(`| ${[name, figure.name, counted.length, ...means].join(' | ')} |`);
  }
}

async function benchmark(chosen: string[]): Promise<void> {
  const endRun = await beginRun();
  try {
    console.log('| suite | figure | queries | Freshfind | Pagefind |\n|---|---|---|---|---|');
    for (const [name, open] of Object.entries(SUITES)) {
      const suite = chosen.length === 0 || chosen.includes(name) ? open() : undefined;
      if (suite) await report(name, suite);
    }
  } finally {
    await endRun();
  }
}

await new Command('npm run bench:relevance --')
  .description('Scores Freshfind and Pagefind on queries whose right pages are known.')
  .addArgument(new Argument('[suites...]', 'default: all').choices(Object.keys(SUITES)))
  .action(benchmark)
  .parseAsync();
