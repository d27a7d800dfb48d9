// These plugins of markdown-it come without types.

declare module 'markdown-it-deflist' {
  export default function deflist(parser: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-footnote' {
  export default function footnote(parser: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emojiByName: Record<string, string>;
  export default emojiByName;
}
