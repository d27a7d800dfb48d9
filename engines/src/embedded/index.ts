export { createEmbeddedEngine } from './engine.ts';
export { type ReadFile, readManifest } from './files.ts';
export { DATA_FOLDER, dataPath, MANIFEST_FILE, type Manifest } from './format.ts';
