import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCliOk } from '../support/cli.ts';
import { clusterUrl, noCluster, uniqueIndexName } from '../support/cluster.ts';
import { corpus } from '../support/corpora.ts';
import { createSite } from '../support/site.ts';

const suites = corpus('suites');

const MINIMUMS = {
  'rust-blog': ['title=.99', 'typing=.98', 'typo=.98', 'passage=.98', 'fresh=.95'],
  cranfield: ['question.ndcg=.39'],
};

describe.skipIf(!suites || noCluster)('the relevance suites', () => {
  test.each(Object.entries(MINIMUMS))(
    '%s reaches its scores, the same on both engines',
    { timeout: 300_000 },
    async (suite, minimums) => {
      const cwd = createSite();
      const targets = [
        ['--dir', 'index'],
        ['--elasticsearch', clusterUrl, '--index', uniqueIndexName()],
      ];
      await runCliOk(['index', join(suites, suite, 'docs.jsonl'), ...targets.flat()], { cwd });
      const check = [
        'check',
        join(suites, suite, 'queries.jsonl'),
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
