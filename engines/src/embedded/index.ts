export { createEmbeddedEngine } from './engine.ts';
export { DATA_FOLDER, dataPath, MANIFEST_FILE, type Manifest } from './format.ts';
