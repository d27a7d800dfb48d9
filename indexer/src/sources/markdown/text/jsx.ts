import { escapeHtml } from './stash.ts';

/** Properties that components usually print. */
const LABELS = new Set(['title', 'caption', 'label', 'summary', 'alt']);

/** An HTML element keeps its literal attributes. A component leaves its title, and a link if it is one. */
export function jsxTags(name: string, attributes: [name: string, value: string][]): [opening: string, closing: string] {
  const tags = (element: string, kept: typeof attributes): [string, string] => [
    `<${element}${kept.map(([key, value]) => ` ${key === 'className' ? 'class' : key}="${escapeHtml(value)}"`).join('')}>`,
    // `</br>` would be a second line break.
    element === 'br' ? '' : `</${element}>`,
  ];
  if (/^[a-z][a-z\d-]*$/.test(name)) return tags(name, attributes);
  const labels = attributes.map(([key, value]) => (LABELS.has(key) ? ` ${escapeHtml(value)} ` : '')).join('');
  const href = attributes.find(([key]) => key === 'to' || key === 'href')?.[1];
  const [opening, closing] = href ? tags('a', [['href', href]]) : ['', ''];
  return [opening + labels, closing];
}

/** A string prints itself. What other code prints is unknown. */
export function printedBy(expression: string): string {
  return /^(["'`])((?:(?!\1|\$\{).)*)\1$/s.exec(expression.trim())?.[2] ?? '';
}
