const CHUNK_ENDS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\s!"(),;<=>?[\]{|}]/.test(String.fromCharCode(code))),
);

/** A chunk is a stretch of text that no word reaches beyond. Most recur in a site, so each is analysed only once. */
export const endsChunk = (charCode: number): boolean => charCode < 128 && CHUNK_ENDS[charCode] === 1;

/** A substring keeps its whole page alive in V8; slicing a fresh concatenation copies it. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));
