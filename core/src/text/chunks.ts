/** A stretch of text that no word reaches beyond. Most chunks of a site recur, so each is analysed only once. */
export const CHUNK = /[^\s!"(),;<=>?[\]{|}]+/g;

/** A substring keeps its whole page alive in V8; slicing a fresh concatenation copies it. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));
