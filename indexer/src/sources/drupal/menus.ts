import { SOURCE_LIMITS } from '../shared/limits.ts';
import { inLanguage } from './content.ts';
import { type Entity, MENU_LINK, NODE } from './entity.ts';
import type { EntityStore } from './store.ts';
import { systemPaths } from './urls.ts';

type MenuTrail = (node: Entity, path: string) => string[];

/** Gives the titles of the menu links above a node's own. */
export function menuTrails(store: EntityStore): MenuTrail {
  const nested = store
    .all(MENU_LINK)
    .flatMap((copies) => copies.flatMap(({ entity }) => (entity.parent ? entity : [])));
  // A page may be in several menus, and the main one tells best where it sits.
  nested.sort((a, b) => Number(a.bundle === 'main') - Number(b.bundle === 'main'));
  const byPath = new Map(nested.map((link) => [link.systemPath, link]));

  /** Drupal hides a link to a page that is not published. */
  function isHidden({ systemPath }: Entity): boolean {
    const key = systemPath?.match(/^\/node\/([\w-]+)$/)?.[1];
    const target = store.resolve({ type: NODE, uuid: key }) ?? store.resolve({ type: NODE, id: key });
    return target?.every(({ isPublished }) => isPublished === false) ?? false;
  }

  return (node, path) => {
    const trail: string[] = [];
    let link = [...systemPaths(node), path].map((each) => byPath.get(each)).find(Boolean);
    while (link?.parent && trail.length < SOURCE_LIMITS.breadcrumbSteps) {
      link = inLanguage(store.resolve({ type: MENU_LINK, uuid: link.parent }) ?? [], node.lang);
      if (!link?.title || isHidden(link)) break;
      trail.unshift(link.title);
    }
    return trail;
  };
}
