import { open } from 'node:fs/promises';
import { FreshfindError } from '../errors.ts';
import type { LoggedSearch } from './query-log.ts';
import { type Search, withoutKeystrokes } from './typing.ts';

export interface QueryCount {
  query: string;
  count: number;
  /** How many pages it found the last time. */
  total: number;
}

export interface Report {
  /** Lines of the log, keystrokes included. */
  requests: number;
  searches: number;
  unreadableLines: number;
  top: QueryCount[];
  noResults: QueryCount[];
}

export async function reportOn(path: string, limit: number): Promise<Report> {
  const lines = { requests: 0, unreadableLines: 0 };
  const all = new Map<string, QueryCount>();
  const noResults = new Map<string, QueryCount>();
  let searches = 0;
  for await (const search of withoutKeystrokes(readLog(path, lines))) {
    searches++;
    count(all, search);
    if (search.total === 0) count(noResults, search);
  }
  if (lines.requests === 0 && lines.unreadableLines > 0) {
    throw new FreshfindError(`${path} is not a query log. Give the file that "freshfind serve --query-log" writes.`);
  }
  return { ...lines, searches, top: commonest(all, limit), noResults: commonest(noResults, limit) };
}

async function* readLog(path: string, lines: Pick<Report, 'requests' | 'unreadableLines'>): AsyncGenerator<Search> {
  try {
    for await (const line of (await open(path)).readLines()) {
      if (!line.trim()) continue;
      const search = parseLine(line.trim());
      lines[search ? 'requests' : 'unreadableLines']++;
      if (search) yield search;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[code ?? ''] ?? code;
    throw new FreshfindError(`Cannot read ${path}: ${cause}. Give the file that "freshfind serve --query-log" writes.`);
  }
}

function parseLine(line: string): Search | undefined {
  try {
    const { time, q, ...rest } = JSON.parse(line) as LoggedSearch;
    const at = Date.parse(time);
    if (Number.isNaN(at) || typeof rest.total !== 'number') return undefined;
    return { ...rest, at, q: q.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trimStart() };
  } catch {
    return undefined;
  }
}

function count(counts: Map<string, QueryCount>, { q, total }: Search): void {
  const query = q.trimEnd();
  counts.set(query, { query, count: (counts.get(query)?.count ?? 0) + 1, total });
}

function commonest(counts: Map<string, QueryCount>, limit: number): QueryCount[] {
  return [...counts.values()].sort((a, b) => b.count - a.count || (a.query < b.query ? -1 : 1)).slice(0, limit);
}
