import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const ASSET = 'assets/[name]-[hash].js';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Assets are found from widget.js itself, wherever a site puts it.
  base: './',
  worker: {
    // Stemmers are loaded on need, which only a module worker can do.
    format: 'es',
    rolldownOptions: { output: { entryFileNames: ASSET, chunkFileNames: ASSET, minify: true } },
  },
  build: {
    outDir: '../dist/widget',
    emptyOutDir: true,
    target: 'es2023',
    // The first browsers with light-dark(). For older ones it would be rewritten, and stop following the page.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    lib: { entry: 'src/widget.ts', formats: ['es'] },
    rolldownOptions: { output: { entryFileNames: 'widget.js', chunkFileNames: ASSET, minify: true } },
  },
});
