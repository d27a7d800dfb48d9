export { createSearchHandler } from './handler.ts';
