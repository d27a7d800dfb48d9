import { fileURLToPath } from 'node:url';
import { runCliOk } from '../../support/cli.ts';
import { medianTime, timeIndex } from '../commands.ts';
import type { SiteRow } from '../row.ts';
import { median, milliseconds, repeat, sideBySide } from '../statistics.ts';

const BARE_RENDER = fileURLToPath(new URL('./bare-render.js', import.meta.url));

export const markdown: SiteRow = {
  inputs: ['zola-rust-blog', 'generated changelogs'],
  kinds: ['markdown'],
  async measure({ source, args }, { runs }) {
    const timeRender = (): Promise<number> => milliseconds(() => runCliOk([source], { bin: BARE_RENDER }));
    const { ours, theirs } = await sideBySide(repeat([source], runs), () => timeIndex(args), timeRender);
    const what = 'Cold index of Markdown';
    return [{ what, unit: 'ms', ours: medianTime(ours), peer: 'bare markdown-it', theirs: median(theirs), target: 3 }];
  },
};
