/** All that only a folder of format 1 needs. It has no deck, which a large site lacks too. */
import type { Passage } from '@freshfind/core';
import { decodeJson } from './files.ts';
import { type Block, longKey, termKey } from './format.ts';

/** How a format spells its keys and stores its blocks. */
export interface Layout {
  termKey: typeof termKey;
  decodeBlock(bytes: Uint8Array): Block;
}

/** Short terms sort among the rest. A block has no outlines, so each place of a hit is read from its own block. */
const FORMAT_1: Layout = {
  termKey: longKey,
  decodeBlock: (bytes) => ({ passages: decodeJson<Passage[]>(bytes), outlines: {} }),
};

export const layoutOf = (format: number): Layout => (format > 1 ? { termKey, decodeBlock: decodeJson } : FORMAT_1);
