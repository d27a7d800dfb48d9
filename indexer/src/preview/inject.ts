import { html } from 'hono/html';
import { Parser } from 'htmlparser2';
import { box, boxSource, type Markup, scripts, type View } from './pages/layout.ts';
import { OWN } from './paths.ts';

interface Edit {
  start: number;
  end: number;
  text: string;
}

const SOURCE_ATTRIBUTES = ['index', 'endpoint'];
const LINK_ATTRIBUTES = ['href', 'src'];

/**
 * A page of the built site as the preview shows it: its own boxes search the preview's index, it gets a box if it
 * has none, and its links to the deployed site stay local. Nothing else in it changes.
 */
export function injectPreview(page: string, view: View): string {
  const { origin } = view.snapshot;
  const edits: Edit[] = [];
  let hasBox = false;
  let endOfBody = page.length;
  const parser = new Parser({
    onopentag(name, attributes) {
      const rewrite = (to: Record<string, string>): void => {
        edits.push({ start: parser.startIndex, end: parser.endIndex + 1, text: openTag(name, to) });
      };
      if (name === 'freshfind-search') {
        hasBox = true;
        const source = boxSource(view);
        const others = Object.entries(attributes).filter(([key]) => !SOURCE_ATTRIBUTES.includes(key));
        rewrite({ ...Object.fromEntries(others), [source.name]: source.value });
      } else if (origin) {
        const key = LINK_ATTRIBUTES.find((link) => attributes[link]?.startsWith(`${origin}/`));
        if (key) rewrite({ ...attributes, [key]: attributes[key]?.slice(origin.length) ?? '' });
      }
    },
    onclosetag(name, implied) {
      if (name === 'body' && !implied) endOfBody = parser.startIndex;
    },
  });
  parser.end(page);
  edits.push({ start: endOfBody, end: endOfBody, text: String(toolbar(view, hasBox)) });
  return applyEdits(page, edits);
}

function toolbar(view: View, hasBox: boolean): Markup {
  return html`<link rel="stylesheet" href="${OWN}/toolbar.css">
    <aside id="freshfind-preview" aria-label="Freshfind preview">
      <a href="${OWN}/" title="Freshfind preview: pages, modes and ranking"><img src="${OWN}/icon.svg" alt="Freshfind preview"></a>
      ${!hasBox && box(view, 'dialog')}
    </aside>
    ${scripts(view)}`;
}

function openTag(name: string, attributes: Record<string, string>): string {
  return `<${name}${Object.entries(attributes)
    .map(([key, value]) => html` ${key}="${value}"`)
    .join('')}>`;
}

function applyEdits(page: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    result += page.slice(copied, start) + text;
    copied = end;
  }
  return result + page.slice(copied);
}
