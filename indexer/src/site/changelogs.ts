import { addRole, type ReadPage } from './pages.ts';

const NAME = `change[ _-]?logs?|release[ _-]?(?:notes|history)|what['’]?s[ _-]?new|relnotes|änderungsprotokoll|versionshinweise|notes de version|更新日志|リリースノート|変更履歴`;
/** At either end, beside a product or a version: "How to write a changelog that helps" is not one. */
const IN_TITLE = new RegExp(
  String.raw`^(?:${NAME})(?:$|\P{L}+(?:(?:for|in|of) .*\d.*)?$|\s*[:|–—-])|^(?:\S+\s){1,3}(?<!\b(?:a|the|your|good)\s)(?:${NAME})$|^(?:\S+\.\s)?(?:release|version)\s+v?\d[\d.]*$`,
  'iu',
);
const IN_PATH = new RegExp(String.raw`/(?:${NAME}|changes|releases(?=/v?\d))(?:[-_]?v?\d[^/]*)?(?:/|\.\w+$|$)`, 'iu');

/** A changelog mentions every name, and defines none. Gives the number of pages that are one. */
export function markChangelogs(pages: ReadPage[]): number {
  const changelogs = pages.filter(({ title, url }) => IN_TITLE.test(title) || IN_PATH.test(url));
  for (const page of changelogs) addRole(page, 'changelog');
  return changelogs.length;
}
