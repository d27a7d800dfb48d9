import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCliOk } from '../support/cli.ts';
import { clusterUrl, noCluster, uniqueIndexName } from '../support/cluster.ts';
import { corpus, unpackCorpus } from '../support/corpora.ts';
import { createSite } from '../support/site.ts';

const suites = corpus('suites');
const lookups = unpackCorpus('lookup-suites');

const MINIMUMS = {
  'rust-blog': ['title=.995', 'typing=.981', 'typo=.986', 'passage=.995', 'fresh=.95'],
  cranfield: ['question.ndcg=.4'],
  'ember-blog-latest': ['latest=.93'],
};

describe.skipIf(!suites || !lookups || noCluster)('the relevance suites', () => {
  test.each(Object.entries(MINIMUMS))(
    '%s reaches its scores, the same on both engines',
    { timeout: 300_000 },
    async (suite, minimums) => {
      const [cwd, folder] = [createSite(), join(suite.endsWith('latest') ? lookups : suites, suite)];
      const targets = [
        ['--dir', 'index'],
        ['--elasticsearch', clusterUrl, '--index', uniqueIndexName()],
      ];
      await runCliOk(['index', join(folder, 'docs.jsonl'), ...targets.flat()], { cwd });
      const check = [
        'check',
        join(folder, 'queries.jsonl'),
        '--now',
        '2026-12-20',
        '--json',
        ...minimums.flatMap((each) => ['--min', each]),
      ];
      const [embedded, cluster] = await Promise.all(targets.map((target) => runCliOk([...check, ...target], { cwd })));
      expect(JSON.parse(cluster)).toEqual(JSON.parse(embedded));
    },
  );
});
