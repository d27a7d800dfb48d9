export { createElasticsearchEngine } from './engine.ts';
export { fetchRequest } from './fetch-request.ts';
export { indexDefinition, PAGES_ONLY } from './mapping.ts';
export { clusterRecords } from './records.ts';
export type { ClusterReply, ClusterRequest } from './request.ts';
export { readIndexInfo, sealIndex } from './reserved.ts';
