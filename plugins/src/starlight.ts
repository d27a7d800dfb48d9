import astro, { type AstroIntegration } from './astro.ts';
import type { PluginOptions } from './options.ts';
import { browserFile } from './site-search.ts';

interface Setup {
  config: { components?: object };
  updateConfig(config: object): void;
  addIntegration(integration: AstroIntegration): void;
}

export interface StarlightPlugin {
  name: string;
  hooks: { 'config:setup'(setup: Setup): void };
}

export default function freshfind(options: PluginOptions = {}): StarlightPlugin {
  return {
    name: 'freshfind',
    hooks: {
      'config:setup'({ config, updateConfig, addIntegration }) {
        updateConfig({ pagefind: false, components: { Search: browserFile('Starlight.astro'), ...config.components } });
        addIntegration(astro({ ...options, attributes: { mode: 'dialog', ...options.attributes } }));
      },
    },
  };
}
