import { writeVarint } from './postings-pool.ts';

export type IsKept = (page: number) => boolean;

/** Steps through the pages of encoded postings, without decoding their positions. */
class PageWalk {
  readonly bytes: Uint8Array;
  /** Infinite after the last. */
  page = -1;
  /** How many positions the page has, and where in `bytes` they lie. */
  positions = 0;
  start = 0;
  end = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.next();
  }

  get isDone(): boolean {
    return this.page === Number.POSITIVE_INFINITY;
  }

  next(): void {
    const { bytes } = this;
    let at = this.end;
    if (at === bytes.length) {
      this.page = Number.POSITIVE_INFINITY;
      return;
    }
    let step = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = bytes[at++] as number;
      step |= (byte & 127) << shift;
    }
    this.page += (step + 1) >>> 1;
    this.start = at;
    this.positions = 0;
    do {
      while ((bytes[at++] as number) > 127);
      this.positions++;
    } while (at < bytes.length && ((bytes[at] as number) & 1) === 0);
    this.end = at;
  }
}

/** How many pages the postings have, or nothing if one of them is not kept. */
export function countIfKept(postings: Uint8Array, isKept: IsKept): number | undefined {
  let pages = 0;
  for (const walk = new PageWalk(postings); !walk.isDone; walk.next(), pages++)
    if (!isKept(walk.page)) return undefined;
  return pages;
}

/** The kept pages of `earlier` and all of `fresh`. A page's positions depend on no other page, so they are copied as they are. */
export function mergePostings(
  earlier: Uint8Array,
  fresh: Uint8Array,
  isKept: IsKept,
  onDropped: (page: number, positions: number) => void,
): { pages: number; postings: Uint8Array } {
  // A step that grows past a dropped page takes no more room than the two steps did.
  const merged = new Uint8Array(earlier.length + fresh.length);
  const [old, added] = [new PageWalk(earlier), new PageWalk(fresh)];
  let [at, lastPage, pages] = [0, -1, 0];
  while (!old.isDone || !added.isDone) {
    const walk = old.page <= added.page ? old : added;
    if (walk === old && !isKept(old.page)) {
      onDropped(old.page, old.positions);
    } else {
      at = writeVarint(merged, at, (walk.page - lastPage) * 2 - 1);
      for (let from = walk.start; from < walk.end; from++) merged[at++] = walk.bytes[from] as number;
      lastPage = walk.page;
      pages++;
    }
    walk.next();
  }
  return { pages, postings: merged.subarray(0, at) };
}
