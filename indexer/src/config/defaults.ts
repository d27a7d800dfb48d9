import { join } from 'node:path';

export const DEFAULT_DIR = join('.freshfind', 'index');
export const DEFAULT_STATE_DIR = join('.freshfind', 'state');
export const DEFAULT_KEEP = 2;
export const DEFAULT_TIMEOUT_SECONDS = 30;
export const DEFAULT_RETRIES = 6;
