import { html } from 'hono/html';
import { applyEdits, BOX_TAG, type Edit, insertAt, layOut, type Placed, withAttributes } from '../inject/markup.ts';
import { box, boxSource, type Markup, scripts, type View } from './pages/layout.ts';
import { OWN } from './paths.ts';

const SOURCE_ATTRIBUTES = ['index', 'endpoint'];
const LINK_ATTRIBUTES = ['href', 'src'];

/**
 * A page of the built site as the preview shows it: its own boxes search the preview's index, it gets a box if it
 * has none, and its links to the deployed site stay local. Nothing else in it changes.
 */
export function injectPreview(page: string, view: View): string {
  const { elements, endOfBody } = layOut(page);
  const hasBox = elements.some(({ element }) => element.name === BOX_TAG);
  const edits = elements.flatMap((placed) => madeLocal(placed, view) ?? []);
  return applyEdits(page, [...edits, insertAt(endOfBody, String(toolbar(view, hasBox)))]);
}

function madeLocal(placed: Placed, view: View): Edit | undefined {
  const { name, attribs } = placed.element;
  if (name === BOX_TAG) {
    const source = boxSource(view);
    const others = Object.entries(attribs).filter(([key]) => !SOURCE_ATTRIBUTES.includes(key));
    return withAttributes(placed, { ...Object.fromEntries(others), [source.name]: source.value });
  }
  const { origin } = view.snapshot;
  const key = origin && LINK_ATTRIBUTES.find((link) => attribs[link]?.startsWith(`${origin}/`));
  return key ? withAttributes(placed, { ...attribs, [key]: attribs[key]?.slice(origin.length) ?? '' }) : undefined;
}

function toolbar(view: View, hasBox: boolean): Markup {
  return html`<link rel="stylesheet" href="${OWN}/toolbar.css">
    <aside id="freshfind-preview" aria-label="Freshfind preview">
      <a href="${OWN}/" title="Freshfind preview: pages, modes and ranking"><img src="${OWN}/icon.svg" alt="Freshfind preview"></a>
      ${!hasBox && box(view, 'dialog')}
    </aside>
    ${scripts(view)}`;
}
