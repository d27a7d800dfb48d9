import { addBox, attributeList } from '@freshfind/indexer/for-plugins';
import type { Middleware, PluginOptions } from './options.ts';
import { createSiteSearch } from './site-search.ts';

interface Rendering {
  page: { outputPath: string | false };
}

export interface EleventyConfig {
  pathPrefix?: string;
  directories: { output: string };
  addShortcode(name: string, shortcode: (mode?: string) => string): unknown;
  addTransform(name: string, transform: (this: Rendering, content: string) => Promise<string>): unknown;
  setServerOptions(options: { middleware: Middleware[] }): unknown;
  on(event: 'eleventy.after', listener: (build: { outputMode: string }) => Promise<void>): unknown;
}

export default function freshfind(eleventy: EleventyConfig, options: PluginOptions = {}): void {
  const isDev = process.env.ELEVENTY_RUN_MODE === 'serve';
  const project = { root: '.', output: eleventy.directories.output, base: eleventy.pathPrefix ?? '/', isDev };
  const search = createSiteSearch({ ...project, generator: 'eleventy', servesOutput: true }, options);

  eleventy.addShortcode(
    'freshfind',
    (mode) => `<freshfind-search${attributeList(mode ? { mode } : {})}></freshfind-search>`,
  );
  eleventy.addTransform('freshfind', async function (content) {
    return /\.html?$/.test(this.page.outputPath || '') ? addBox(content, await search.box()).page : content;
  });
  eleventy.setServerOptions({ middleware: [search.middleware] });
  eleventy.on('eleventy.after', async ({ outputMode }) => {
    if (!isDev && outputMode === 'fs') await search.indexBuild();
  });
}

// What `require` gives, since many configs are CommonJS.
export { freshfind as 'module.exports' };
