import type { Token } from 'markdown-it';
import { escapeHtml } from './stash.ts';

/** The elements whose content is not read as text. */
const UNREAD =
  `script style title textarea iframe xmp plaintext button select datalist dialog template noscript noframes
  svg object canvas audio video`.split(/\s+/);
const TAG = new RegExp(String.raw`<(/?)(${UNREAD.join('|')})(?:\s[^<>]*)?>`, 'gi');
/** Code, which may write tags of its own. */
const CODE_BLOCK = /^\s*<(script|style)\b/i;

/** Makes text of a `<button>` that is never closed. A sentence only mentions it, and it would swallow what follows. */
export function escapeMentionedTags(tokens: Token[]): void {
  const open = new Map<string, { token: Token; tag: string }[]>();
  function pass(token: Token): void {
    for (const [tag, isClosing, written = ''] of token.content.matchAll(TAG)) {
      const name = written.toLowerCase();
      const unclosed = open.get(name) ?? [];
      open.set(name, unclosed);
      if (isClosing) unclosed.pop();
      else if (!tag.endsWith('/>')) unclosed.push({ token, tag });
    }
  }
  for (const token of tokens) {
    if (token.type === 'html_block' && !CODE_BLOCK.test(token.content)) pass(token);
    for (const child of token.children ?? []) if (child.type === 'html_inline') pass(child);
  }
  const mentions = [...open.values()].flat();
  for (const { token, tag } of mentions) {
    // In a block of HTML, only the tag that opens it can be the first word of a sentence.
    if (token.content.startsWith(tag)) token.content = escapeHtml(tag) + token.content.slice(tag.length);
  }
}
