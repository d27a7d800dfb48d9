import { join } from 'node:path';

export const DEFAULT_DIR = join('.freshfind', 'index');
export const DEFAULT_STATE_DIR = join('.freshfind', 'state');
export const DEFAULT_KEEP = 2;
