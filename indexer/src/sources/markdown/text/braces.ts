/** The offset just past the `}` that closes the `{` at `start`. Braces in strings and comments do not count. */
export function closingBrace(text: string, start: number): number | undefined {
  const tokens = /[{}]|(["'])(?:\\.|(?!\1)[^\\\n]){0,2000}?\1|`[^`]*`|\/\*(?:(?!\/\*).)*?\*\//gs;
  tokens.lastIndex = start;
  let depth = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '{') depth++;
    else if (token[0] === '}' && --depth === 0) return tokens.lastIndex;
  }
  return undefined;
}
