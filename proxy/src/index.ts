export { createSearchHandler, type SearchHandler } from './handler.ts';
export { type LambdaEvent, type LambdaResult, toLambdaHandler } from './lambda.ts';
export type { ClusterAddress, SearchHandlerOptions } from './options.ts';
