import { ageFactor, type Settings } from '@freshfind/core';
import { html } from 'hono/html';
import { counted } from '../../terminal/format.ts';
import type { Markup } from './layout.ts';

export interface PlotData {
  settings: Settings;
  /** In days, for every page that ages. */
  ages: number[];
  hits: { rank: number; title: string; age: number }[];
}

type Scale = (value: number) => number;

const YEAR = 365.25;
const [WIDTH, HEIGHT] = [440, 330];
const [LEFT, RIGHT] = [50, 424];
const CURVE = { top: 18, bottom: 200 };
const COLUMNS = { top: 224, bottom: 284, count: 24 };
const CURVE_POINTS = 200;
const MAX_TICKS = 8;

/** The age factor by age, with the hits on the curve and the site's pages counted in columns below it. */
export function decayPlot({ settings, ages, hits }: PlotData): Markup {
  const { offset, scale } = settings.recency;
  const oldest = ages.reduce((a, b) => Math.max(a, b), offset + scale);
  const tickYears = Math.ceil(oldest / YEAR / MAX_TICKS);
  const ticks = Math.ceil(oldest / YEAR / tickYears);
  const span = ticks * tickYears * YEAR;
  const x: Scale = (age) => round(LEFT + (age / span) * (RIGHT - LEFT));
  const y: Scale = (factor) => round(CURVE.bottom - factor * (CURVE.bottom - CURVE.top));
  const curve = range(CURVE_POINTS + 1)
    .map((step) => (step / CURVE_POINTS) * span)
    .map((age) => `${x(age)},${y(ageFactor(settings, age))}`)
    .join(' ');

  return html`<svg class="plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img"
    aria-label="The age factor by age, over the number of pages of each age">
    ${[0, 0.25, 0.5, 0.75, 1].map(
      (factor) => html`<line class="grid" x1="${LEFT}" x2="${RIGHT}" y1="${y(factor)}" y2="${y(factor)}" />
        <text x="${LEFT - 12}" y="${y(factor) + 4}" text-anchor="end">×${factor}</text>`,
    )}
    <polygon class="area" points="${LEFT},${CURVE.bottom} ${curve} ${RIGHT},${CURVE.bottom}" />
    <polyline class="curve" points="${curve}" />
    ${pageColumns(ages, span, x)}
    ${range(ticks + 1).map(
      (tick) =>
        html`<text x="${x(tick * tickYears * YEAR)}" y="${COLUMNS.bottom + 18}" text-anchor="middle">${tick * tickYears}</text>`,
    )}
    <text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 8}" text-anchor="middle">age in years</text>
    ${hits.toReversed().map(
      ({ rank, title, age }) => html`<g class="hit" transform="translate(${x(age)} ${y(ageFactor(settings, age))})">
        <title>${title}</title><circle r="9" /><text y="4" text-anchor="middle">${rank}</text>
      </g>`,
    )}
  </svg>`;
}

function pageColumns(ages: number[], span: number, x: Scale): Markup {
  const width = span / COLUMNS.count;
  const counts = range(COLUMNS.count).fill(0);
  for (const age of ages) {
    const column = Math.min(COLUMNS.count - 1, Math.floor(age / width));
    counts[column] = (counts[column] ?? 0) + 1;
  }
  const most = Math.max(...counts);
  const columns = counts.map((count, column) => {
    if (count === 0) return undefined;
    const height = round(Math.max(2, (count / most) * (COLUMNS.bottom - COLUMNS.top)));
    return html`<rect class="column" x="${x(column * width)}" y="${COLUMNS.bottom - height}"
      width="${round(x(width) - LEFT - 1.5)}" height="${height}" rx="1.5"><title>${counted(count, 'page')}</title></rect>`;
  });
  return html`${columns}
    <line class="grid" x1="${LEFT}" x2="${RIGHT}" y1="${COLUMNS.bottom}" y2="${COLUMNS.bottom}" />
    <text x="${LEFT - 8}" y="${(COLUMNS.top + COLUMNS.bottom) / 2 + 8}" text-anchor="end">pages</text>
    <text x="${LEFT - 8}" y="${COLUMNS.top + 8}" text-anchor="end">${most}</text>`;
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
